package dtctp.benchmarks.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Each printed cell of Table 3 beside its proven optimum and the cost that the GA reaches. */
final class Table3 {
  private static final long GA_EVALUATIONS = 50_000;
  private static final List<String> COLUMNS =
      List.of("model", "gamma", "deadline", "printed", "optimum", "ga");

  private record Entry(Problem problem, BigDecimal printed, BigDecimal optimum, BigDecimal ga) {
    boolean differs() {
      return printed.compareTo(optimum) != 0;
    }

    BigDecimal percentAbove() {
      return printed.subtract(optimum).movePointRight(2).divide(optimum, 1, RoundingMode.HALF_UP);
    }

    /** The six columns, with {@code mark} applied to each cost that is not the optimum. */
    List<Object> row(UnaryOperator<Object> mark) {
      return new ArrayList<>(
          List.of(
              problem.model(),
              problem.gamma(),
              problem.deadline(),
              differs() ? mark.apply(printed) : printed,
              optimum,
              ga.compareTo(optimum) != 0 ? mark.apply(ga) : ga));
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  Table3(Project project, Solver exact, Solver ga) {
    for (String line : printed().lines().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      Problem problem =
          Problem.of(project, CostModel.named(cells[0]))
              .gamma(Integer.parseInt(cells[1]))
              .deadline(new BigDecimal(cells[2]));
      Result proof = exact.solve(problem, Limits.none());
      if (proof.status() != Status.OPTIMAL) {
        throw new IllegalStateException("no proof for " + problem + ": " + proof);
      }
      Result found = ga.solve(problem, Limits.work(GA_EVALUATIONS));
      entries.add(new Entry(problem, new BigDecimal(cells[3]), cost(proof), cost(found)));
    }
  }

  TextTable plain() {
    TextTable table = new TextTable(COLUMNS);
    entries.forEach(entry -> table.addRow(entry.row(cost -> cost)));
    return table;
  }

  TextTable marked() {
    return withDifference(entries, "difference (%)");
  }

  TextTable differences() {
    return withDifference(entries.stream().filter(Entry::differs).toList(), "difference_percent");
  }

  String note() {
    return """
        Costs in thousands of dollars. %s of %s printed cells equal the proven optimum.
        For the rest, the difference is how far the printed cost lies above it.
        The GA reaches the optimum in %s cells, with %s evaluations each.
        The data are reconstructed from a damaged scan."""
        .formatted(
            entries.stream().filter(entry -> !entry.differs()).count(),
            entries.size(),
            entries.stream().filter(entry -> entry.ga.compareTo(entry.optimum) == 0).count(),
            GA_EVALUATIONS);
  }

  private static TextTable withDifference(List<Entry> entries, String heading) {
    TextTable table = new TextTable(Stream.concat(COLUMNS.stream(), Stream.of(heading)).toList());
    for (Entry entry : entries) {
      List<Object> row = entry.row(Cell::bold);
      row.add(entry.differs() ? entry.percentAbove() : "");
      table.addRow(row);
    }
    return table;
  }

  private static BigDecimal cost(Result result) {
    return result.solution().orElseThrow().objective();
  }

  private static String printed() {
    try (InputStream in = requireNonNull(Table3.class.getResourceAsStream("table3-printed.csv"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
