package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.benchmarks.analysis.comparison.Ranking.PairedTest;
import dtctp.benchmarks.analysis.comparison.Ranking.Standing;
import dtctp.core.io.Phrases;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The tables of who wins, and of the tests behind it. */
final class RankingTables {
  /** Something within a ranking. */
  record Within<T>(Ranking ranking, T part) {}

  private RankingTables() {}

  static ReportTable<Ranking> winners(List<Ranking> bySize) {
    return byComparison(
            "tables/winners",
            "The lowest mean gap to the best known value, among solvers that ran the same questions."
                + " Its lead over the next is in percentage points. It"
                + " is a clear winner only if it is significantly ahead of every other solver.",
            bySize,
            ranking -> ranking)
        .column("winner", "lowest gap", Conclusions::leaders)
        .column("next", v -> v.decider().map(PairedTest::second).orElse(""))
        .number("lead", "lead", 3, v -> ofDecider(v, pair -> pair.lead().mean()))
        .detail("lead_low", v -> ofDecider(v, pair -> pair.lead().low()))
        .detail("lead_high", v -> ofDecider(v, pair -> pair.lead().high()))
        .detail("holm_p", v -> ofDecider(v, PairedTest::holmP))
        .column("evidence", Conclusions::evidence)
        .detail("clear_winner", ranking -> ranking.clearWinner().orElse(""))
        .column("", "clear winner", ranking -> ranking.clearWinner().orElse("none"))
        .endNarrow()
        .column(
            "",
            "95% interval of the lead",
            v -> v.decider().map(d -> ReportWording.interval(d.lead())).orElse(null));
  }

  static ReportTable<Within<Standing>> ranks(List<Ranking> rankings) {
    boolean unanswered =
        rankings.stream().flatMap(r -> r.standings().stream()).anyMatch(s -> s.unanswered() > 0);
    return byComparison(
            "tables/ranks",
            "A run without an answer counts as a gap of 100%, or twice the worst answer's if that is"
                + " more. Rank 1 is the best. Friedman's test asks whether the solvers differ at all.",
            parts(rankings, Ranking::standings),
            Within::ranking)
        .column("solver", s -> s.part().solver())
        .endKeys()
        .number("gap_to_best_pct", "to best known %", 3, s -> s.part().gap().mean())
        .detail("gap_to_best_low_pct", s -> s.part().gap().low())
        .detail("gap_to_best_high_pct", s -> s.part().gap().high())
        .column("", "95% interval", s -> ReportWording.interval(s.part().gap()))
        .column("unanswered", unanswered ? "unanswered" : "", s -> s.part().unanswered())
        .number("mean_rank", "mean rank", 2, s -> s.part().meanRank())
        .detail("friedman_statistic", s -> s.ranking().friedman().statistic())
        .detail("friedman_p", s -> s.ranking().friedman().p())
        .column("", "Friedman p", s -> ReportWording.p(s.ranking().friedman().p()));
  }

  static ReportTable<Within<PairedTest>> pairs(List<Ranking> rankings) {
    return byComparison(
            "tables/pairs",
            "Wilcoxon's signed-rank test on one value for each project, with Holm's correction over"
                + " the pairs of a comparison. The effect is the rank-biserial correlation: 1 means"
                + " that the first solver never loses.",
            parts(rankings, Ranking::pairs),
            Within::ranking)
        .column("first", d -> d.part().first())
        .column("second", d -> d.part().second())
        .endKeys()
        .detail("wins", d -> d.part().tally().wins())
        .detail("ties", d -> d.part().tally().ties())
        .detail("losses", d -> d.part().tally().losses())
        .column(
            "",
            "wins, ties, losses",
            d ->
                "%s/%s/%s"
                    .formatted(
                        d.part().tally().wins(),
                        d.part().tally().ties(),
                        d.part().tally().losses()))
        .number("lead", "lead", 3, d -> d.part().lead().mean())
        .detail("lead_low", d -> d.part().lead().low())
        .detail("lead_high", d -> d.part().lead().high())
        .number("effect", "effect", 2, d -> d.part().test().effect())
        .detail("wilcoxon_p", d -> d.part().test().p())
        .detail("holm_p", d -> d.part().holmP())
        .column("", "Holm p", d -> ReportWording.p(d.part().holmP()));
  }

  private static <T> ReportTable<T> byComparison(
      String path, String note, List<T> rows, Function<T, Ranking> ranking) {
    List<String> limits =
        rows.stream()
            .map(row -> ranking.apply(row).comparison().scope().limitsText())
            .distinct()
            .toList();
    return new ReportTable<>(path, note + ReportWording.sharedLimit(limits), rows)
        .column("model", row -> ranking.apply(row).comparison().scope().model())
        .column("activities", row -> ranking.apply(row).comparison().sizes())
        .columnIfVaried("limit", row -> ranking.apply(row).comparison().scope().limitsText())
        .endKeys()
        .detail("solvers", row -> Phrases.list(ranking.apply(row).comparison().scope().solvers()))
        .column("instances", "projects", row -> ranking.apply(row).projects());
  }

  private static <T> List<Within<T>> parts(List<Ranking> rankings, Function<Ranking, List<T>> of) {
    return rankings.stream()
        .flatMap(ranking -> of.apply(ranking).stream().map(part -> new Within<>(ranking, part)))
        .toList();
  }

  private static double ofDecider(Ranking ranking, ToDoubleFunction<PairedTest> value) {
    return ranking.decider().map(value::applyAsDouble).orElse(Double.NaN);
  }
}
