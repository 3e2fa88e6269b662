package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.ComparedLimits;
import dtctp.benchmarks.analysis.comparison.Measure;
import dtctp.benchmarks.analysis.comparison.SolverResults;
import dtctp.output.text.Cell;
import java.util.List;
import java.util.function.Predicate;

/** The signs that set a number apart from its neighbours, and the notes that explain them. */
final class Marks {
  static final String CLAIM =
      " * rests on an outside solver's claim, which no known answer refutes.";

  private static final String IMPORTED =
      " ! rests on a bound that was imported from a file, and that nothing here proves.";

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
    return marked(number, claimed ? "*" : "");
  }

  static Cell imported(Cell number, boolean imported) {
    return marked(number, imported ? "!" : "");
  }

  private static Cell marked(Cell number, String mark) {
    return mark.isEmpty() || number.text().isEmpty()
        ? number
        : new Cell(number.text() + mark, true, number.bold());
  }

  /** For a table that shows the best bounds, or gaps to them. */
  static String importNote(List<SolverResults> all) {
    return importNote(all, SolverResults::restsOnImportedBounds);
  }

  static <T> String importNote(List<T> rows, Predicate<T> imported) {
    return rows.stream().anyMatch(imported) ? IMPORTED : "";
  }

  /** Why the results do not compare with their neighbours; empty if they do. */
  static String flaw(SolverResults results) {
    if (results.spoilt()) {
      return "spoilt";
    }
    return results.complete() ? "" : "partial";
  }

  /** A solver's name, with its flaw if it has one. */
  static String solver(String name, SolverResults results) {
    String flaw = flaw(results);
    return flaw.isEmpty() ? name : "%s (%s)".formatted(name, flaw);
  }

  /** A sentence for each mark that these results bear, each after a space. */
  static String notes(List<SolverResults> all) {
    return (all.stream().anyMatch(Marks::claims) ? CLAIM : "") + flawNotes(all);
  }

  static String flawNotes(List<SolverResults> all) {
    List<String> flaws = all.stream().map(Marks::flaw).distinct().toList();
    return (ComparedLimits.mixUnits(all.stream().flatMap(SolverResults::runs))
            ? " The solvers count work in different units, so equal work is not equal effort."
            : "")
        + (flaws.contains("partial")
            ? " A partial result lacks some questions or answers, and does not compare with others."
            : "")
        + (flaws.contains("spoilt")
            ? " A spoilt result has only suspended or starved runs, and does not compare with others."
            : "");
  }

  /** What ends the title of a figure that shows bounds. */
  static String inTitle(boolean imported) {
    return imported ? ", with imported bounds" : "";
  }
}
