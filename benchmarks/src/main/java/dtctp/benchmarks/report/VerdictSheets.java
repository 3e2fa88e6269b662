package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Verdict;
import dtctp.benchmarks.analysis.comparison.Verdict.Duel;
import dtctp.benchmarks.analysis.comparison.Verdict.Standing;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The tables of who wins, and of the tests behind it. */
final class VerdictSheets {
  /** Something within a verdict. */
  record Within<T>(Verdict verdict, T part) {}

  private VerdictSheets() {}

  static Sheet<Verdict> winners(List<Verdict> bySize) {
    return byContest(
            "tables/winners",
            "The winner has the lowest mean gap to the best known value, among solvers that ran the"
                + " same questions. Its lead over the next is in percentage"
                + " points, with a 95% bootstrap interval.",
            bySize,
            verdict -> verdict)
        .column("winner", Findings::winner)
        .column("next", v -> v.decider().map(Duel::second).orElse(""))
        .number("lead", "lead", 3, v -> ofDecider(v, duel -> duel.lead().mean()))
        .detail("lead_low", v -> ofDecider(v, duel -> duel.lead().low()))
        .detail("lead_high", v -> ofDecider(v, duel -> duel.lead().high()))
        .column("", "95% interval", v -> v.decider().map(d -> Words.interval(d.lead())).orElse(""))
        .detail("holm_p", v -> ofDecider(v, Duel::holmP))
        .column("evidence", Findings::evidence);
  }

  static Sheet<Within<Standing>> ranks(List<Verdict> verdicts) {
    return byContest(
            "tables/ranks",
            "A run without an answer counts as a gap of 100%, or twice the worst answer's if that is"
                + " more. Rank 1 is the best. Friedman's test asks whether the solvers differ at all.",
            parts(verdicts, Verdict::standings),
            Within::verdict)
        .column("solver", s -> s.part().solver())
        .number("gap_to_best_pct", "to best known %", 3, s -> s.part().gap().mean())
        .detail("gap_to_best_low_pct", s -> s.part().gap().low())
        .detail("gap_to_best_high_pct", s -> s.part().gap().high())
        .column("", "95% interval", s -> Words.interval(s.part().gap()))
        .column("unanswered", s -> s.part().unanswered())
        .number("mean_rank", "mean rank", 2, s -> s.part().meanRank())
        .detail("friedman_statistic", s -> s.verdict().friedman().statistic())
        .detail("friedman_p", s -> s.verdict().friedman().p())
        .column("", "Friedman p", s -> Words.p(s.verdict().friedman().p()));
  }

  static Sheet<Within<Duel>> pairs(List<Verdict> verdicts) {
    return byContest(
            "tables/pairs",
            "Wilcoxon's signed-rank test on one value for each project, with Holm's correction over"
                + " the pairs of a comparison. The effect is the rank-biserial correlation: 1 means"
                + " that the first solver never loses.",
            parts(verdicts, Verdict::duels),
            Within::verdict)
        .column("first", d -> d.part().first())
        .column("second", d -> d.part().second())
        .column("wins", d -> d.part().tally().wins())
        .column("ties", d -> d.part().tally().ties())
        .column("losses", d -> d.part().tally().losses())
        .number("lead", "lead", 3, d -> d.part().lead().mean())
        .detail("lead_low", d -> d.part().lead().low())
        .detail("lead_high", d -> d.part().lead().high())
        .number("effect", "effect", 2, d -> d.part().test().effect())
        .detail("wilcoxon_p", d -> d.part().test().p())
        .detail("holm_p", d -> d.part().holmP())
        .column("", "Holm p", d -> Words.p(d.part().holmP()));
  }

  private static <T> Sheet<T> byContest(
      String path, String note, List<T> rows, Function<T, Verdict> verdict) {
    return new Sheet<>(path, note, rows)
        .column("model", row -> verdict.apply(row).contest().field().model())
        .column("activities", row -> Words.sizes(verdict.apply(row).contest()))
        .column("limit", row -> verdict.apply(row).contest().field().limits())
        .detail("solvers", row -> Words.list(verdict.apply(row).contest().field().solvers()))
        .column("instances", "projects", row -> verdict.apply(row).projects());
  }

  private static <T> List<Within<T>> parts(List<Verdict> verdicts, Function<Verdict, List<T>> of) {
    return verdicts.stream()
        .flatMap(verdict -> of.apply(verdict).stream().map(part -> new Within<>(verdict, part)))
        .toList();
  }

  private static double ofDecider(Verdict verdict, ToDoubleFunction<Duel> value) {
    return verdict.decider().map(value::applyAsDouble).orElse(Double.NaN);
  }
}
