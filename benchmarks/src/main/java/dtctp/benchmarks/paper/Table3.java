package dtctp.benchmarks.paper;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.io.Resources;
import dtctp.output.text.Cell;
import dtctp.output.text.Columns;
import dtctp.output.text.TextTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Each printed cell of Table 3 beside its proven optimum and the cost that the GA reaches. */
final class Table3 {
  private static final long GA_EVALUATIONS = 50_000;

  private record Entry(Problem problem, BigDecimal printed, BigDecimal optimum, BigDecimal ga) {
    boolean differs() {
      return printed.compareTo(optimum) != 0;
    }

    BigDecimal percentAbove() {
      return printed.subtract(optimum).movePointRight(2).divide(optimum, 1, RoundingMode.HALF_UP);
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  Table3(Project project, Solver exact, Solver ga) {
    for (String line :
        Resources.text(Table3.class, "table3-printed.csv").lines().skip(1).toList()) {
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
    return columns(cost -> cost).table(entries);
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

  /** The six columns, with {@code mark} applied to each cost that is not the optimum. */
  private static Columns<Entry> columns(UnaryOperator<Object> mark) {
    return new Columns<Entry>()
        .add("model", entry -> entry.problem.model())
        .add("gamma", entry -> entry.problem.gamma())
        .add("deadline", entry -> entry.problem.deadline())
        .add("printed", entry -> entry.differs() ? mark.apply(entry.printed) : entry.printed)
        .add("optimum", Entry::optimum)
        .add(
            "ga",
            entry -> entry.ga.compareTo(entry.optimum) != 0 ? mark.apply(entry.ga) : entry.ga);
  }

  private static TextTable withDifference(List<Entry> entries, String heading) {
    return columns(Cell::bold)
        .add(heading, entry -> entry.differs() ? entry.percentAbove() : "")
        .table(entries);
  }

  private static BigDecimal cost(Result result) {
    return result.solution().orElseThrow().objective();
  }
}
