package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.breakdown.Factor;
import dtctp.benchmarks.analysis.breakdown.Factor.Source;
import dtctp.benchmarks.analysis.breakdown.Factors;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.RunEnvironment;
import dtctp.benchmarks.analysis.comparison.RunSummary;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.campaigns.store.SolverSetup;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import dtctp.output.text.Cell;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The tables of what was run, where, and what went wrong. */
final class RunTables {

  private RunTables() {}

  static ReportTable<ScoredRun> runs(ScoredCampaign campaign, Factors factors) {
    ReportTable<ScoredRun> table =
        new ReportTable<>("runs", "", campaign.scores())
            .detail("instance", s -> s.summary().task().instance().name())
            .detail("activities", s -> s.benchmarkCase().activities())
            .detail("model", s -> s.benchmarkCase().model())
            .detail("deadline", s -> s.summary().task().asked().deadline())
            .detail("theta", s -> s.summary().task().asked().theta())
            .detail("gamma", s -> question(s).gamma())
            .detail("epsilon", s -> question(s).get(Term.EPSILON))
            .detail("indirect_cost", s -> question(s).get(Term.INDIRECT_COST))
            .detail("solver", ScoredRun::solver)
            .detail("seed", s -> s.summary().task().seed())
            .detail("time_limit", s -> s.benchmarkCase().limits().seconds())
            .detail("work_limit", s -> s.benchmarkCase().limits().work())
            .detail("stall_limit", s -> s.benchmarkCase().limits().stall())
            .detail("threads", s -> s.benchmarkCase().limits().threads())
            .detail("outcome", s -> s.summary().outcome())
            .detail("status", s -> s.summary().status())
            .detail("objective", s -> s.summary().objective())
            .detail("bound", s -> s.summary().bound())
            .detail("seconds", s -> Cell.fixed(s.summary().seconds(), 4))
            .detail("work", s -> s.summary().work())
            .detail("best_known", s -> s.optimum().best())
            .detail("best_bound", s -> s.optimum().bound())
            .detail("best_bound_is", ScoredRun::boundKind)
            .detail("gap_to_optimum_pct", ScoredRun::gapToOptimum)
            .detail("gap_to_bound_pct", ScoredRun::gapToBound)
            .detail("gap_to_best_pct", ScoredRun::gapToBest)
            .detail("certified_gap_pct", ScoredRun::certifiedGap)
            .detail("seconds_to_target", s -> Cell.fixed(s.secondsToTarget(), 4))
            .detail("message", s -> ReportWording.message(s.summary().message()));
    // Released columns keep their places, so each release's terms follow those of the one before.
    Consumer<Term> column = term -> table.detail(term.column(), s -> question(s).get(term));
    List.of(Term.DUE, Term.PENALTY, Term.BONUS).forEach(column);
    table
        .detail("claimed_bound", s -> s.summary().claimedBound())
        .detail("claim", ScoredRun::claim)
        .detail("cpu_seconds", s -> Cell.fixed(s.summary().cpuSeconds(), 4))
        .detail("interference", s -> s.summary().interference())
        .detail("traced", ScoredRun::traced);
    for (Source source : List.of(Source.GENERATOR, Source.MEASURED)) {
      for (Factor factor : factors.from(source)) {
        table.detail(factor.name(), s -> factor.level().apply(s.summary().task()));
      }
    }
    table
        .detail("version", s -> s.summary().release())
        .detail("evaluation_limit", s -> s.benchmarkCase().limits().evaluations())
        .detail("evaluations", s -> s.summary().evaluations())
        .detail("evaluations_to_target", ScoredRun::evaluationsToTarget)
        .detail("spoilt", s -> s.summary().spoilt())
        .detail("best_known_from", s -> s.optimum().bestFrom())
        .detail("best_bound_from", s -> s.optimum().boundFrom())
        .detail("drawn_mean", s -> s.summary().drawnCost().mean())
        .detail("drawn_p95", s -> s.summary().drawnCost().p95())
        .detail("exceed_pct", s -> s.summary().drawnCost().exceedPercent())
        .detail("curve_gap_pct", s -> s.curve() == null ? null : s.curve().gapToBest())
        .detail("curve_gap_to_bounds_pct", s -> s.curve() == null ? null : s.curve().gapToBounds())
        .detail("hypervolume", s -> s.curve() == null ? null : s.curve().hypervolume());
    Term.BONUS.onwards().stream().skip(1).forEach(column);
    return table;
  }

  static ReportTable<List<RunSummary>> failures(ScoredCampaign campaign) {
    List<RunSummary> faulty =
        campaign.stored().summaries().stream()
            .filter(run -> run.fruitless() || !run.timed())
            .toList();
    return new ReportTable<>(
            "tables/failures",
            "Runs that failed, gave no answer or lost time. What a run found before a timeout or a"
                + " crash counts. Nothing from an invalid run does.",
            List.copyOf(
                Grouping.by(
                        faulty,
                        run -> List.of(run.solver(), run.benchmarkCase().model(), fault(run)))
                    .values()))
        .column("solver", same -> same.get(0).solver())
        .column("model", same -> same.get(0).benchmarkCase().model())
        .endKeys()
        .detail("outcome", same -> same.get(0).outcome())
        .column("", "fault", same -> fault(same.get(0)))
        .column("runs", List::size)
        .column("first_instance", same -> same.get(0).task().instance().name())
        .column("first_message", same -> ReportWording.message(same.get(0).message()))
        .detail("fault", same -> fault(same.get(0)));
  }

  static ReportTable<SolverSetup> solvers(ScoredCampaign campaign) {
    return new ReportTable<>(
            "tables/solvers",
            "Each solver with all its parameters, or the command of an outside one.",
            campaign.stored().summaries().stream().map(t -> t.task().solver()).distinct().toList())
        .column("solver", SolverSetup::label)
        .column("base", SolverSetup::base)
        .column("settings", RunTables::settings);
  }

  static ReportTable<RunEnvironment> provenance(ScoredCampaign campaign) {
    return new ReportTable<>(
            "tables/provenance",
            "The software and hardware that made the runs.",
            campaign.stored().environments())
        .column("runs", RunEnvironment::runs)
        .column("version", m -> m.provenance().version())
        .column("commit", m -> m.provenance().commit())
        .column("libraries", m -> m.provenance().libraries())
        .column("jvm", "JVM", m -> m.provenance().jvm())
        .column("os", "OS", m -> m.provenance().os())
        .column("cpu", "CPU", m -> m.provenance().cpu())
        .column("cores", m -> m.provenance().cores())
        .column("host", m -> m.provenance().host())
        .detail("first_finished", RunEnvironment::first)
        .column("last_finished", RunEnvironment::last);
  }

  private static Question question(ScoredRun score) {
    return score.summary().task().question();
  }

  private static String settings(SolverSetup setup) {
    return setup.outside()
        ? String.join(" ", setup.command())
        : setup.parameters().entrySet().stream()
            .map(parameter -> parameter.getKey() + " = " + parameter.getValue())
            .collect(Collectors.joining(", "));
  }

  private static String fault(RunSummary run) {
    if (run.outcome().failed()) {
      return run.outcome() + (run.timed() ? "" : ", " + run.interference());
    }
    return run.timed() ? "no answer" : run.interference().toString();
  }
}
