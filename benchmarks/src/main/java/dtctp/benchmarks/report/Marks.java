package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Measure;
import dtctp.benchmarks.analysis.comparison.SolverResults;
import dtctp.output.text.Cell;
import java.util.List;

/** The signs that set a number apart from its neighbours, and the notes that explain them. */
final class Marks {
  static final String CLAIM =
      " * rests on an outside solver's claim, which no known answer refutes.";

  private Marks() {}

  /** The share of runs that ended in a proof, with claimed proofs counted and starred. */
  static Cell solved(SolverResults results) {
    double claimed = results.mean(Measure.CLAIMED_SOLVED);
    return starred(Cell.fixed(results.mean(Measure.SOLVED) + claimed, 0), claimed > 0);
  }

  static boolean claims(SolverResults results) {
    return results.runs().anyMatch(run -> run.claim().stands());
  }

  static Cell starred(Cell number, boolean claimed) {
    return claimed && !number.text().isEmpty()
        ? new Cell(number.text() + "*", true, number.bold())
        : number;
  }

  /** Why the results do not compare with their neighbours; empty if they do. */
  static String flaw(SolverResults results) {
    if (results.spoilt()) {
      return "spoilt";
    }
    return results.complete() ? "" : "partial";
  }

  /** A sentence for each mark that these results bear, each after a space. */
  static String notes(List<SolverResults> all) {
    return (all.stream().anyMatch(Marks::claims) ? CLAIM : "") + flawNotes(all);
  }

  static String flawNotes(List<SolverResults> all) {
    List<String> flaws = all.stream().map(Marks::flaw).distinct().toList();
    return (flaws.contains("partial")
            ? " A partial result lacks some questions or answers, and does not compare with others."
            : "")
        + (flaws.contains("spoilt")
            ? " A spoilt result has only suspended or starved runs, and does not compare with others."
            : "");
  }
}
