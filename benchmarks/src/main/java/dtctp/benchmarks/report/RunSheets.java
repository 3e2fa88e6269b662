package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Groups;
import dtctp.benchmarks.analysis.comparison.Judgement;
import dtctp.benchmarks.analysis.comparison.Machine;
import dtctp.benchmarks.analysis.comparison.Score;
import dtctp.benchmarks.analysis.comparison.Trial;
import dtctp.benchmarks.store.Question;
import dtctp.benchmarks.store.SolverSetup;
import dtctp.output.text.Cell;
import dtctp.output.text.Escape;
import java.util.List;
import java.util.stream.Collectors;

/** The tables of what was run, where, and what went wrong. */
final class RunSheets {
  private static final int LONGEST_MESSAGE = 120;

  private RunSheets() {}

  static Sheet<Score> runs(Judgement judgement) {
    return new Sheet<>("runs", "", judgement.scores())
        .detail("instance", s -> s.trial().task().instance().name())
        .detail("activities", s -> s.heat().activities())
        .detail("model", s -> s.heat().model())
        .detail("deadline", s -> question(s).deadline())
        .detail("theta", s -> question(s).theta())
        .detail("gamma", s -> question(s).gamma())
        .detail("epsilon", s -> question(s).epsilon())
        .detail("indirect_cost", s -> question(s).indirectCost())
        .detail("solver", Score::solver)
        .detail("seed", s -> s.trial().task().seed())
        .detail("time_limit", s -> s.heat().allowance().seconds())
        .detail("work_limit", s -> s.heat().allowance().work())
        .detail("stall_limit", s -> s.heat().allowance().stall())
        .detail("threads", s -> s.heat().allowance().threads())
        .detail("outcome", s -> s.trial().outcome())
        .detail("status", s -> s.trial().status())
        .detail("objective", s -> s.trial().objective())
        .detail("bound", s -> s.trial().bound())
        .detail("seconds", s -> Cell.fixed(s.trial().seconds(), 4))
        .detail("work", s -> s.trial().work())
        .detail("best_known", s -> s.reference().best())
        .detail("best_bound", s -> s.reference().bound())
        .detail("best_bound_is", Score::boundKind)
        .detail("gap_to_optimum_pct", Score::gapToOptimum)
        .detail("gap_to_bound_pct", Score::gapToBound)
        .detail("gap_to_best_pct", Score::gapToBest)
        .detail("certified_gap_pct", Score::certifiedGap)
        .detail("seconds_to_target", s -> Cell.fixed(s.secondsToTarget(), 4))
        .detail("message", s -> shortened(s.trial().message()));
  }

  static Sheet<List<Trial>> failures(Judgement judgement) {
    List<Trial> failed =
        judgement.results().trials().stream().filter(trial -> trial.outcome().failed()).toList();
    return new Sheet<>(
            "tables/failures",
            "What a run found before a timeout or a crash counts. Nothing from an invalid run does.",
            List.copyOf(
                Groups.by(failed, t -> List.of(t.solver(), t.heat().model(), t.outcome()))
                    .values()))
        .column("solver", same -> same.get(0).solver())
        .column("model", same -> same.get(0).heat().model())
        .column("outcome", same -> same.get(0).outcome())
        .column("runs", List::size)
        .column("first_instance", same -> same.get(0).task().instance().name())
        .column("first_message", same -> shortened(same.get(0).message()));
  }

  static Sheet<SolverSetup> solvers(Judgement judgement) {
    return new Sheet<>(
            "tables/solvers",
            "Each solver with all its parameters, or the command of an outside one.",
            judgement.results().trials().stream().map(t -> t.task().solver()).distinct().toList())
        .column("solver", SolverSetup::label)
        .column("base", SolverSetup::base)
        .column("settings", RunSheets::settings);
  }

  static Sheet<Machine> provenance(Judgement judgement) {
    return new Sheet<>(
            "tables/provenance",
            "The software and hardware that made the runs.",
            judgement.results().machines())
        .column("runs", Machine::runs)
        .column("version", m -> m.provenance().version())
        .column("commit", m -> m.provenance().commit())
        .column("libraries", m -> m.provenance().libraries())
        .column("jvm", "JVM", m -> m.provenance().jvm())
        .column("os", "OS", m -> m.provenance().os())
        .column("cpu", "CPU", m -> m.provenance().cpu())
        .column("cores", m -> m.provenance().cores())
        .column("host", m -> m.provenance().host())
        .detail("first_finished", Machine::first)
        .column("last_finished", Machine::last);
  }

  private static Question question(Score score) {
    return score.trial().task().question();
  }

  private static String settings(SolverSetup setup) {
    return setup.outside()
        ? String.join(" ", setup.command())
        : setup.parameters().entrySet().stream()
            .map(parameter -> parameter.getKey() + " = " + parameter.getValue())
            .collect(Collectors.joining(", "));
  }

  /** The store keeps the whole message. */
  private static String shortened(String message) {
    String line = Escape.line(message);
    return line.length() <= LONGEST_MESSAGE ? line : line.substring(0, LONGEST_MESSAGE) + "...";
  }
}
