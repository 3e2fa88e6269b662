package dtctp.ga.internal.memetic;

import dtctp.core.Search;
import dtctp.ga.internal.Evaluator;
import dtctp.ga.internal.FlatProblem;
import dtctp.ga.internal.Rng;
import java.util.Arrays;

final class Annealer {
  static final double T0 = Knob.of("t0", 0.01);
  static final double T1 = Knob.of("t1", 0.003);
  static final double R0 = Knob.of("r0", 0.03);
  static final double E0 = Knob.of("e0", 0.02);
  static final double E1 = Knob.of("e1", 0.002);
  static final double EN = Knob.of("en", 1.5);
  static final double EX = Knob.of("ex", 0.6);
  static final double ZJ = Knob.of("zj", 0);
  static final double SINGLE = Knob.of("single", 10);
  static final double FUSE = Knob.of("fuse", 1);
  static final double MU = Knob.of("mu", 1);
  static final double Z2 = Knob.of("z2", 1);
  static final double G0 = Knob.of("g0", 0.15), G1 = Knob.of("g1", 0.012), GR = Knob.of("gr", 0.85), IT = Knob.of("it", 8), KEEP = Knob.of("keep", 1), NZ = Knob.of("nz", 0.002), B0 = Knob.of("b0", 0), B1 = Knob.of("b1", 1.3), BP = Knob.of("bp", 0), GB = Knob.of("gb", 0.04);
  private final BeliefPropagation beliefs;
  private final FlatProblem problem;
  private final Search search;
  private final Scales scales;
  final Rng rng = new Rng(0);
  final Evaluator evaluator;
  private final Sweep sweep;
  private final Fusion fusion;
  private final Squeeze squeeze;
  private final Splitter splitter;
  private final Tariff tariff = new Tariff();
  private final int[] choice;
  private final int[] proposal;
  private final int[] best;
  private final long fastest;
  private final long largestDeviation;
  private long objective;
  private long bestObjective;
  private long horizon;
  private double control;

  Annealer(FlatProblem problem, Search search, boolean verifying) {
    this.problem = problem;
    this.search = search;
    scales = Scales.of(problem);
    evaluator = new Evaluator(problem, verifying);
    sweep = new Sweep(problem, scales, rng);
    fusion = new Fusion(problem, sweep, rng);
    beliefs = new BeliefPropagation(problem, sweep.prices, scales);
    squeeze = new Squeeze(problem, rng);
    splitter = new Splitter(problem);
    choice = problem.fastestChoice();
    proposal = problem.fastestChoice();
    best = problem.fastestChoice();
    evaluator.evaluate(choice);
    fastest = evaluator.makespan();
    largestDeviation = Arrays.stream(problem.deviation).max().orElse(0);
  }

  Member found(long seed, int sweeps) {
    rng.reseed(seed);
    horizon =
        problem.indirectRate == 0
            ? problem.deadline
            : fastest + (long) (rng.unit() * (double) (problem.deadline - fastest + 1));
    for (int j = 0; j < choice.length; j++) {
      choice[j] = problem.firstMode[j + 1] - 1;
    }
    long buffer = !problem.usesCriticality() ? 0 : Math.min(problem.deadline - fastest, (long) (scales.buffer() * (B0 + (B1 - B0) * rng.unit())));
    squeeze.fit(choice, Math.min(horizon, problem.deadline - buffer));
    control = 0.5;
    bestObjective = Long.MAX_VALUE;
    propagate(G0, buffer);
    return develop(sweeps, T0);
  }

  Member breed(long seed, int sweeps, Member one, Member other) {
    rng.reseed(seed);
    System.arraycopy(one.choice(), 0, choice, 0, choice.length);
    evaluator.evaluate(choice);
    control = 0.5;
    retune(1);
    if (FUSE > 0) {
      mix(other.choice(), scales.cost() * R0);
    }
    horizon = problem.deadline;
    if (problem.indirectRate > 0) {
      evaluator.evaluate(choice);
      double step =
          StrictMath.pow((double) (problem.deadline - fastest + 2), rng.unit() * rng.unit());
      horizon =
          Math.max(
              fastest,
              Math.min(problem.deadline, evaluator.makespan() + (rng.below(3) - 1) * (long) step));
      squeeze.fit(choice, horizon);
    }
    if (rng.chance(BP)) {
      bestObjective = Long.MAX_VALUE;
      propagate(GB, 0);
    }
    Member child = develop(sweeps, R0 * (0.5 + rng.unit()));
    if (FUSE > 0) {
      System.arraycopy(best, 0, choice, 0, choice.length);
      for (int k = 0; k < 4; k++) {
        evaluator.evaluate(choice);
        retune(1);
        mix((k % 2 == 0 ? one : other).choice(), 0);
        note();
      }
      child = new Member(best.clone(), bestObjective);
    }
    return child;
  }

  private void propagate(double coarsest, long buffer) {
    note();
    double step = scales.time() * coarsest;
    for (int stage = 0; IT > 0 && !search.isOver(); stage++) {
      long whole = Math.max(1, Math.round(step));
      retune(1);
      sweep.frame.layOut(choice, horizon, 0.5, buffer > 0 ? Long.MAX_VALUE / 2 : tariff.threshold, buffer);
      beliefs.centre(sweep.frame, horizon, whole, stage > 0 && KEEP > 0, rng);
      sweep.prices.levels = 1;
      sweep.prices.shake(NZ * scales.cost(), rng);
      for (int it = 0; it < IT; it++) {
        long z = tariff.threshold;
        retune(1);
        tariff.threshold = (tariff.threshold + 2 * z) / 3;
        sweep.prices.set(tariff);
        beliefs.iterate(choice); search.spend(1);
        note();
      }
      if (System.getProperty("vv") != null) System.out.print(whole + ":" + objective + " ");
      step *= GR;
      if (step < scales.time() * G1) break;
    }
    System.arraycopy(best, 0, choice, 0, choice.length);
  }

  private void mix(int[] donor, double temperature) {
    fusion.fuse(choice, donor, problem.deadline, tariff, temperature);
  }

  private Member develop(int sweeps, double heat) {
    bestObjective = Long.MAX_VALUE;
    note();
    int exact = problem.model.isMonotone() ? 0 : (int) (sweeps * EX);
    int rough = sweeps - exact;
    double bias = StrictMath.exp(ZJ * (rng.unit() + rng.unit() - 1) * 2);
    double temperature = heat * scales.cost();
    double cooling = StrictMath.pow(T1 / heat, 1.0 / rough);
    for (int s = 0; s < rough && !search.isOver(); s++) {
      retune(s < rough / 2 ? bias : 1);
      sweep.run(choice, horizon, tariff, s >= rough * 0.95 - 2 ? 0 : temperature);
      note();
      temperature *= cooling; search.spend(1);
    }
    if (exact > 0) {
      System.arraycopy(best, 0, choice, 0, choice.length);
      note();
      temperature = E0 * scales.cost();
      cooling = StrictMath.pow(E1 / E0, 1.0 / exact);
      for (int s = 0; s < exact && !search.isOver(); s++) {
        refine(temperature);
        temperature *= cooling; search.spend(1);
      }
    }
    return new Member(best.clone(), bestObjective);
  }

  private void refine(double temperature) {
    evaluator.evaluate(choice);
    control = rng.unit();
    retune(1);
    System.arraycopy(choice, 0, proposal, 0, choice.length);
    sweep.run(proposal, problem.deadline, tariff, temperature * EN);
    int groups = splitter.split(choice, sweep.frame, proposal);
    for (int g = 0; g < groups; g++) {
      swap(g);
      if (!accept(temperature)) {
        swap(g);
      }
    }
    for (int k = 0; k < SINGLE; k++) {
      int j = rng.below(choice.length);
      int mode = choice[j];
      choice[j] = problem.otherMode(j, mode, rng);
      if (!accept(temperature)) {
        choice[j] = mode;
      }
    }
  }

  private boolean accept(double temperature) {
    long value = evaluator.fitness(choice);
    if (value > objective
        && (double) (value - objective) > -temperature * StrictMath.log(rng.unit())) {
      return false;
    }
    keep(value);
    return true;
  }

  private void swap(int group) {
    for (int j = splitter.first[group]; j != Splitter.END; j = splitter.next[j]) {
      int mode = choice[j];
      choice[j] = proposal[j];
      proposal[j] = mode;
    }
  }

  private void retune(double bias) {
    if (problem.model.isMonotone()) {
      tariff.threshold =
          (long)
              Math.min(
                  (double) largestDeviation,
                  (double) evaluator.threshold() * bias
                      + Math.max(0, bias - 1) * scales.cost() * 0.2);
      return;
    }
    // Steer towards exactly gamma critical activities.
    control =
        Math.max(
            0, Math.min(1, control + (evaluator.firstInLine() < problem.gamma ? 0.02 : -0.02)));
    tariff.threshold = (long) (control * MU * 0.5 * scales.cost());
    tariff.bonus = tariff.threshold;
    tariff.otherThreshold = (long) (Z2 * (double) largestDeviation);
  }

  private void note() {
    keep(evaluator.fitness(choice));
  }

  private void keep(long value) {
    objective = value;
    if (value < bestObjective) {
      bestObjective = value;
      System.arraycopy(choice, 0, best, 0, choice.length);
    }
  }
}
