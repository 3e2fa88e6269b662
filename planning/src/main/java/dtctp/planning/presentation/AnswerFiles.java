package dtctp.planning.presentation;

import dtctp.core.io.OutputFile;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import dtctp.planning.Answer;
import dtctp.planning.OutputFolder;
import dtctp.planning.plan.DetailedPlan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that hold a plan. */
public final class AnswerFiles {
  private final Path schedule;
  private final Path changes;
  private final Path workbook;
  private final Path page;
  private final Path gantt;
  private final Path progress;
  private final Path result;

  /** Refuses a folder that cannot take them, before any solving. */
  public AnswerFiles(OutputFolder out) {
    schedule = out.claim("schedule.csv");
    changes = out.claim("changes.csv");
    workbook = out.claim("plan.xlsx");
    page = out.claim("plan.html");
    gantt = out.claim("gantt.svg");
    progress = out.claim("progress.csv");
    result = out.claim("result.json");
  }

  /** Writes them all, with the warnings that a reader of the page or the workbook must not miss. */
  public void write(Answer answer, DetailedPlan plan, List<String> caveats) {
    TextTable trace = new TextTable("seconds", "objective", "bound");
    answer.trace().forEach(p -> trace.add(Cell.fixed(p.seconds(), 4), p.objective(), p.bound()));
    PlainWords words = new PlainWords(answer, plan);
    OutputFile.write(result, AnswerJson.of(answer, plan.context()));
    OutputFile.write(schedule, PlanColumn.stored(plan).table(plan.activities()).csv());
    OutputFile.write(changes, PlanColumn.ofChanges(plan).table(plan.changes()).csv());
    OutputFile.write(progress, trace.csv());
    OutputFile.write(gantt, GanttFigure.svg(plan));
    OutputFile.write(page, PlanPage.html(plan, words, caveats));
    new XlsxFile()
        .labelled("Summary", summary(answer, plan, words, caveats))
        .table("Changes", PlanColumn.ofChanges(plan).cells(plan.changes()))
        .table("Schedule", PlanColumn.shown(plan, column -> true).cells(plan.activities()))
        .write(workbook);
  }

  private static List<List<Object>> summary(
      Answer answer, DetailedPlan plan, PlainWords words, List<String> caveats) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("project", plan.context().title()));
    rows.add(List.of("answer", words.headline()));
    words.sentences().forEach(sentence -> rows.add(List.of("", sentence)));
    rows.add(List.of("added cost", plan.addedCost()));
    rows.add(List.of("total cost", plan.solution().objective()));
    AnswerText.summary(answer, plan.context()).entrySet().stream()
        .filter(line -> !List.of("objective", "modes", "seconds").contains(line.getKey()))
        .forEach(line -> rows.add(List.of(line.getKey(), line.getValue())));
    rows.add(List.of("driving path", String.join(" -> ", plan.drivingPath())));
    caveats.forEach(caveat -> rows.add(List.of("note", caveat)));
    return rows;
  }
}
