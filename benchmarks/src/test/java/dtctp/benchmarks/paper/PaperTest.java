package dtctp.benchmarks.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.testing.Enumeration;
import dtctp.instances.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperTest {
  @TempDir Path folder;

  private List<List<String>> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }

  @Test
  void everyCellEqualsEnumerationAndTheCommittedTablesAreCurrent() throws IOException {
    assertTrue(Paper.write(folder).contains("26 of 36 printed cells equal the proven optimum"));
    List<List<String>> cells = rows(folder.resolve("table3.csv"));
    assertEquals(36, cells.size());
    for (List<String> cell : cells) {
      Problem problem =
          Problem.of(Projects.caseStudy(), CostModel.named(cell.get(0)))
              .gamma(Integer.parseInt(cell.get(1)))
              .deadline(Integer.parseInt(cell.get(2)));
      String optimum = Enumeration.optimum(problem).toPlainString();
      assertEquals(List.of(optimum, optimum), cell.subList(4, 6), cell.toString());
    }
    assertEquals(10, rows(folder.resolve("table3-differences.csv")).size());
    for (String name : List.of("table3.csv", "table3-differences.csv")) {
      assertEquals(
          Files.readString(Path.of("..", "results", "paper", name)),
          Files.readString(folder.resolve(name)));
    }
    assertTrue(Files.readString(folder.resolve("table3.md")).contains("**116.5**"));
    assertTrue(Files.readString(folder.resolve("table3.tex")).contains("\\textbf{116.5}"));
    assertTrue(Files.readString(folder.resolve("figure5.svg")).contains("slack, gamma 6"));
  }
}
