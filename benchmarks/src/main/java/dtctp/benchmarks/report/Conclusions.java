package dtctp.benchmarks.report;

import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.benchmarks.analysis.comparison.Ranking.PairedTest;
import dtctp.benchmarks.analysis.comparison.Ranking.Standing;
import java.util.Comparator;
import java.util.List;

/** Verdicts in words: who wins, by how much, and how surely. */
final class Conclusions {
  private Conclusions() {}

  /** Only comparisons under equal limits count, unless there is no other kind. */
  static String headline(List<Ranking> rankings) {
    if (rankings.isEmpty()) {
      return "No two solvers have run the same questions, so none is ranked.";
    }
    List<Ranking> fair =
        rankings.stream().filter(v -> v.comparison().scope().hasEqualLimits()).toList();
    return fair.isEmpty() ? "Under unequal limits: " + tally(rankings) : tally(fair);
  }

  private static String tally(List<Ranking> rankings) {
    List<Ranking> won = rankings.stream().filter(v -> v.leaders().size() == 1).toList();
    if (won.isEmpty()) {
      return "No solver wins alone: first place is shared in every comparison.";
    }
    int shared = rankings.size() - won.size();
    return Grouping.by(won, Conclusions::winner).values().stream()
            .sorted(Comparator.comparing(wins -> -wins.size()))
            .map(
                wins ->
                    "%s wins %s of %s (significant: %s)"
                        .formatted(
                            winner(wins.get(0)),
                            wins.size(),
                            Wording.count(rankings.size(), "comparison"),
                            wins.stream().filter(Conclusions::isSure).count()))
            .collect(joining("; "))
        + (shared == 0 ? "." : "; first place is shared in %s.".formatted(shared));
  }

  static String winner(Ranking ranking) {
    return ranking.leaders().stream().map(Standing::solver).collect(joining(" = "));
  }

  static String margin(Ranking ranking) {
    Standing first = ranking.standings().get(0);
    String soonest =
        ranking.leaders().size() > 1 && first.unanswered() == 0
            ? "; %s gets there soonest".formatted(first.solver())
            : "";
    return ranking.decider().map(Conclusions::lead).orElse("equal mean gaps") + soonest;
  }

  static String evidence(Ranking ranking) {
    PairedTest pair = ranking.decider().orElse(null);
    if (pair == null) {
      return "level";
    }
    if (ranking.tooFewProjects()) {
      return "too few projects to test";
    }
    String p = Wording.p(pair.holmP()).text();
    String verb =
        pair.holmP() < Ranking.LEVEL ? "ahead on the mean, behind on ranks" : "not significant";
    return "%s, p %s"
        .formatted(
            pair.significant() ? "significant" : verb,
            p.startsWith("<") ? p.replace("<", "< ") : "= " + p);
  }

  static boolean isSure(Ranking ranking) {
    return ranking.decider().filter(PairedTest::significant).isPresent();
  }

  private static String lead(PairedTest pair) {
    return "%s points ahead of %s, better on %s and worse on %s of %s"
        .formatted(
            Wording.number(pair.lead().mean()),
            pair.second(),
            pair.tally().wins(),
            pair.tally().losses(),
            Wording.count(
                pair.tally().wins() + pair.tally().ties() + pair.tally().losses(), "project"));
  }
}
