package dtctp.benchmarks.report;

import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.benchmarks.analysis.comparison.Ranking.PairedTest;
import dtctp.benchmarks.analysis.comparison.Ranking.Standing;
import dtctp.core.io.Phrases;
import java.util.Comparator;
import java.util.List;

/** Rankings in words. A solver is said to win only where the tests support it. */
final class Conclusions {
  private Conclusions() {}

  /** Only comparisons under equal limits count, unless there is no other kind. */
  static String winners(List<Ranking> rankings, boolean anySpoilt) {
    if (rankings.isEmpty()) {
      return "No two solvers have run the same questions%s, so none is ranked."
          .formatted(anySpoilt ? " without losing time" : "");
    }
    List<Ranking> fair =
        rankings.stream().filter(v -> v.comparison().scope().hasEqualLimits()).toList();
    return fair.isEmpty() ? "Under unequal limits: " + tally(rankings) : tally(fair);
  }

  private static String tally(List<Ranking> rankings) {
    List<String> winners = rankings.stream().flatMap(r -> r.clearWinner().stream()).toList();
    String all = Phrases.count(rankings.size(), "comparison");
    if (winners.isEmpty()) {
      return "There is no clear winner in %s: %s.".formatted(all, whyNoWinner(rankings));
    }
    int open = rankings.size() - winners.size();
    return Grouping.by(winners, name -> name).values().stream()
            .sorted(Comparator.comparing(wins -> -wins.size()))
            .map(wins -> "%s wins %s of %s significantly".formatted(wins.get(0), wins.size(), all))
            .collect(joining("; "))
        + (open == 0 ? "." : "; there is no clear winner in %s.".formatted(open));
  }

  private static String whyNoWinner(List<Ranking> rankings) {
    if (rankings.stream().allMatch(ranking -> ranking.leaders().size() > 1)) {
      return "first place is shared";
    }
    return rankings.stream().allMatch(Ranking::tooFewProjects)
        ? "there are too few projects to test"
        : "no solver is significantly ahead of all the others";
  }

  /** The solvers with the lowest mean gap, whatever the evidence. */
  static String leaders(Ranking ranking) {
    return ranking.leaders().stream().map(Standing::solver).collect(joining(" = "));
  }

  static String margin(Ranking ranking) {
    Standing first = ranking.standings().get(0);
    boolean soonest =
        ranking.leaders().size() > 1
            && first.unanswered() == 0
            && ranking.leaders().stream().noneMatch(s -> Double.isNaN(s.secondsToAnswer()));
    return ranking
            .decider()
            .map(pair -> "Lowest mean gap: %s, %s".formatted(leaders(ranking), lead(pair)))
            .orElse("Equal mean gaps")
        + (soonest ? "; %s gets there soonest".formatted(first.solver()) : "")
        + (ranking.clearWinner().isPresent() || ranking.beaten().isEmpty()
            ? ""
            : ". Significantly behind %s: %s"
                .formatted(first.solver(), Phrases.list(ranking.beaten())));
  }

  static String evidence(Ranking ranking) {
    PairedTest pair = ranking.decider().orElse(null);
    if (pair == null) {
      return "level";
    }
    if (ranking.tooFewProjects()) {
      return "too few projects to test";
    }
    String p = ReportWording.p(pair.holmP()).text();
    String verb =
        pair.holmP() < Ranking.LEVEL ? "ahead on the mean, behind on ranks" : "not significant";
    return "%s, p %s"
        .formatted(
            pair.significant() ? "significant" : verb,
            p.startsWith("<") ? p.replace("<", "< ") : "= " + p);
  }

  private static String lead(PairedTest pair) {
    return "%s points ahead of %s, better on %s and worse on %s of %s"
        .formatted(
            ReportWording.number(pair.lead().mean()),
            pair.second(),
            pair.tally().wins(),
            pair.tally().losses(),
            Phrases.count(
                pair.tally().wins() + pair.tally().ties() + pair.tally().losses(), "project"));
  }
}
