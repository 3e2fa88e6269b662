package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.Outcome;
import dtctp.core.CostModel;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report full of awkward names, in the programs that people open it with. */
class PublishingTest {
  private static final String MARKUP = "<i>a&b_50%</script>{{script}}";
  private static final String FORMULA = "=1+1";
  private static final String FOREIGN = "[ı پ \\x$#^~\"]";

  /** Uses the page as a reader would, and leaves what it saw in the title. */
  private static final String READER =
      """
      <script>
      const table = document.querySelector('#gaps table');
      const heading = [...table.tHead.rows[0].cells].find(c => c.textContent === 'to best known %');
      const sorted = () => {
        heading.querySelector('button').click();
        return [...table.tBodies[0].rows].map(row => row.cells[heading.cellIndex].textContent).join();
      };
      for (const project of document.querySelectorAll('details')) project.open = true;
      const charts = [...document.querySelectorAll('[data-chart]')];
      const lines = document.querySelector('#speed [data-chart]');
      echarts.getInstanceByDom(lines).dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0});
      const name = '<i>a&b_50%';
      setTimeout(() => document.title = [
        sorted(),
        sorted(),
        charts.filter(chart => chart.querySelector('svg path')).length + ' charts',
        'card ' + document.querySelector('article').textContent.includes(name),
        'legend ' + lines.querySelector('svg').textContent.includes(name),
        'tooltip ' + lines.lastChild.textContent.includes(name),
        document.querySelectorAll('i:not(.bars > p > i)').length + ' injected',
        performance.getEntriesByType('resource').length + ' fetched',
      ].join('; '), 500);
      </script>
      """;

  @TempDir private static Path dir;
  private static MadeUp campaign;

  @BeforeAll
  static void report() {
    campaign = new MadeUp(dir);
    campaign.run(FORMULA, MARKUP).passes(0.1, 150).proves(100).finds(100);
    campaign.run(FORMULA, FORMULA).finds(200);
    campaign.run(FORMULA, FOREIGN).ends(Outcome.TIMEOUT);
    campaign.run(FORMULA, MARKUP).model(CostModel.SLACK).finds(120);
    campaign.run("other", MARKUP).seed(1).finds(100);
    campaign.run("other", MARKUP).seed(2).finds(100);
    campaign.report(List.of(), List.of(FORMULA, "other"), List.of());
  }

  @Test
  void namesStayTextInCsv() {
    assertEquals(
        "'=1+1|%1$s\n'=1+1|'=1+1\n'=1+1|%2$s\n'=1+1|%1$s\nother|%1$s\nother|%1$s\n"
            .formatted(MARKUP, FOREIGN),
        campaign.read("runs.csv", "instance solver"));
  }

  @Test
  void thePageDrawsAndSortsInChromium(@TempDir Path scratch) throws Exception {
    Tool chromium = Tool.find("chromium", "chromium-browser", "google-chrome");
    Path page = scratch.resolve("page.html");
    Files.writeString(page, Files.readString(dir.resolve("report.html")) + READER);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--window-size=1280,900",
                "--virtual-time-budget=3000",
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      arguments.add(0, "--no-sandbox");
    }
    String dom = chromium.run(scratch, arguments);
    assertEquals(
        "0.000,20.000,100.000,; 100.000,20.000,0.000,; %s charts; card true; legend true; tooltip true; 0 injected; 0 fetched"
            .formatted(files(dir, ".svg").size()),
        dom.substring(dom.indexOf("<title>") + "<title>".length(), dom.indexOf("</title>")));
  }

  @Test
  void tablesCompileAloneAndInAPaperWithTheFigures(@TempDir Path scratch) throws Exception {
    Tool pdflatex = Tool.find("pdflatex");
    TextTable characters = new TextTable("*", "text");
    for (int c = 0; c < 0x2300; c += 8) {
      characters.add(Character.toString(c), new String(IntStream.range(c, c + 8).toArray(), 0, 8));
    }
    StringBuilder paper =
        new StringBuilder(
            "\\documentclass{article}\\usepackage{booktabs,graphicx}\\begin{document}\n");
    files(dir, ".tex").forEach(table -> paper.append("\\input{" + table + "}\n\n"));
    files(dir, ".pdf").forEach(figure -> paper.append("\\includegraphics{" + figure + "}\n\n"));
    Files.writeString(
        scratch.resolve("paper.tex"), paper + "\\typeout{reached the end}\\end{document}\n");
    Files.writeString(scratch.resolve("characters.tex"), characters.latex(""));

    assertTrue(
        compile(pdflatex, scratch, scratch.resolve("paper.tex")).contains("reached the end"));
    assertFalse(compile(pdflatex, scratch, scratch.resolve("characters.tex")).contains("Overfull"));
    assertFalse(compile(pdflatex, scratch, dir.resolve("gaps.tex")).contains("Overfull"));
  }

  @Test
  void everyTableFitsAnA4ArticleWhateverTheSolversAreCalled(@TempDir Path scratch)
      throws Exception {
    Tool pdflatex = Tool.find("pdflatex");
    MadeUp crowd = new MadeUp(scratch.resolve("crowd"));
    List<String> solvers =
        List.of(
            "ga",
            "W".repeat(90),
            "m".repeat(900),
            "پ".repeat(30),
            "a long name ".repeat(9),
            "ga[population=50,mutation_rate=0.05]",
            "%#@&+=-".repeat(9),
            "AVAVA. Ik be po");
    for (int i = 0; i < 2 * solvers.size(); i++) {
      String solver = solvers.get(i / 2);
      String project = i % 2 == 0 ? "p" : "M".repeat(70);
      crowd.run(project, solver).generated("density", "2.5").claims("10").finds(100 + 10 * i);
      crowd
          .run(project, solver)
          .model(CostModel.NOMINAL)
          .limit(1 + i % 4)
          .outside()
          .ends(Outcome.CRASHED);
    }
    crowd.reportBy("instance,density,model,deadline,order_strength,links_per_activity,epsilon");
    TextTable characters = new TextTable("plain", "bold", "bold", "plain");
    for (char c = '!'; c <= '~'; c++) {
      String run = String.valueOf(c).repeat(40);
      characters.add(run, Cell.bold(run), Cell.bold((c + "e").repeat(20)), (c + "o").repeat(20));
    }
    Files.writeString(crowd.dir.resolve("characters.tex"), characters.latex("W".repeat(200)));
    StringBuilder tables = new StringBuilder();
    files(crowd.dir, ".tex")
        .forEach(file -> tables.append("\\input{" + crowd.dir.resolve(file) + "}\n"));
    for (String size : List.of("10pt", "11pt", "12pt")) {
      Path paper =
          Files.writeString(
              scratch.resolve("paper.tex"),
              "\\documentclass[a4paper,%s]{article}\\usepackage{booktabs}\\begin{document}\n%s\\end{document}\n"
                  .formatted(size, tables));
      String log = compile(pdflatex, scratch, paper);
      assertEquals(List.of(), log.lines().filter(line -> line.contains("Overfull")).toList(), size);
    }
  }

  private static String compile(Tool pdflatex, Path scratch, Path file) throws Exception {
    return pdflatex.run(
        dir,
        List.of(
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-output-directory=" + scratch,
            file.toString()));
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> found =
          all.filter(f -> f.toString().endsWith(ending)).map(folder::relativize).toList();
      assertFalse(found.isEmpty(), ending);
      return found;
    }
  }
}
