package dtctp.benchmarks.report;

import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.comparison.Groups;
import dtctp.benchmarks.analysis.comparison.Verdict;
import dtctp.benchmarks.analysis.comparison.Verdict.Duel;
import dtctp.benchmarks.analysis.comparison.Verdict.Standing;
import java.util.Comparator;
import java.util.List;

/** Verdicts in words: who wins, by how much, and how surely. */
final class Findings {
  private Findings() {}

  /** Only comparisons under equal limits count, unless there is no other kind. */
  static String headline(List<Verdict> verdicts) {
    if (verdicts.isEmpty()) {
      return "No two solvers have run the same questions, so none is ranked.";
    }
    List<Verdict> fair =
        verdicts.stream().filter(v -> v.contest().field().hasEqualLimits()).toList();
    return fair.isEmpty() ? "Under unequal limits: " + tally(verdicts) : tally(fair);
  }

  private static String tally(List<Verdict> verdicts) {
    List<Verdict> won = verdicts.stream().filter(v -> v.leaders().size() == 1).toList();
    if (won.isEmpty()) {
      return "No solver wins alone: first place is shared in every comparison.";
    }
    int shared = verdicts.size() - won.size();
    return Groups.by(won, Findings::winner).values().stream()
            .sorted(Comparator.comparing(wins -> -wins.size()))
            .map(
                wins ->
                    "%s wins %s of %s (significant: %s)"
                        .formatted(
                            winner(wins.get(0)),
                            wins.size(),
                            Words.count(verdicts.size(), "comparison"),
                            wins.stream().filter(Findings::isSure).count()))
            .collect(joining("; "))
        + (shared == 0 ? "." : "; first place is shared in %s.".formatted(shared));
  }

  static String winner(Verdict verdict) {
    return verdict.leaders().stream().map(Standing::solver).collect(joining(" = "));
  }

  static String margin(Verdict verdict) {
    Standing first = verdict.standings().get(0);
    String soonest =
        verdict.leaders().size() > 1 && first.unanswered() == 0
            ? "; %s gets there soonest".formatted(first.solver())
            : "";
    return verdict.decider().map(Findings::lead).orElse("equal mean gaps") + soonest;
  }

  static String evidence(Verdict verdict) {
    Duel duel = verdict.decider().orElse(null);
    if (duel == null) {
      return "level";
    }
    if (verdict.tooFewProjects()) {
      return "too few projects to test";
    }
    String p = Words.p(duel.holmP()).text();
    String verb =
        duel.holmP() < Verdict.LEVEL ? "ahead on the mean, behind on ranks" : "not significant";
    return "%s, p %s"
        .formatted(
            duel.significant() ? "significant" : verb,
            p.startsWith("<") ? p.replace("<", "< ") : "= " + p);
  }

  static boolean isSure(Verdict verdict) {
    return verdict.decider().filter(Duel::significant).isPresent();
  }

  private static String lead(Duel duel) {
    return "%s points ahead of %s, better on %s and worse on %s of %s"
        .formatted(
            Words.number(duel.lead().mean()),
            duel.second(),
            duel.tally().wins(),
            duel.tally().losses(),
            Words.count(
                duel.tally().wins() + duel.tally().ties() + duel.tally().losses(), "project"));
  }
}
