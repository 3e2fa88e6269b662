package dtctp.milp.formulation;

import dtctp.core.Disruption;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.Literal;
import dtctp.milp.internal.linear.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Who pays in {@code hazir3} and {@code slack}. In both, some activities must pay, and what is left
 * of gamma takes the largest deviations among those that may. Being critical can save money here,
 * so it is decided on the true earliest and latest times. Every solution of these rows pays exactly
 * what the model charges for its modes.
 */
final class Payers {
  private final ModeVariables modes;
  private final ScaledProblem problem;
  private final LinearModel model;
  private final TimeVariables times;
  private final Disruption[] atStart;
  private final Sum[] latestFinish;

  /** Takes what befalls each activity in the start solution. */
  Payers(ModeVariables modes, TimeVariables times, Disruption[] atStart) {
    this.modes = modes;
    this.problem = modes.problem;
    this.model = modes.model;
    this.times = times;
    this.atStart = atStart;
    this.latestFinish = times.latestFinishes();
  }

  /** With fewer than gamma critical, they must pay and all may; otherwise only they may. */
  Sum ofHazir3(Sum[] earliestFinish) {
    Sum[] slack = new Sum[problem.size];
    Arrays.setAll(slack, j -> latestFinish[j].minus(earliestFinish[j]));
    Literal[] critical = new Literal[problem.size];
    Arrays.setAll(critical, j -> isCritical("critical", j, slack[j]));
    Literal few = model.binary("few", model.valueAtStart(Sum.count(critical)) < problem.gamma);
    Literal[] must = new Literal[problem.size];
    Literal[] may = new Literal[problem.size];
    for (int j = 0; j < problem.size; j++) {
      must[j] = model.and(modes.name("must", j), few, critical[j]);
      may[j] = model.and(modes.name("spared", j), few.not(), critical[j].not()).not();
    }
    return atLeastHazir2(payment(must, may, Sum.constant(problem.gamma)), slack, critical);
  }

  /**
   * The first {@code k} in the absorbing order have had their turn: each absorbed unless it was
   * critical. That order is topological, so one forward pass gives the times before the last turn,
   * and one those after it. If {@code k > 0}, those critical before it must pay. Those critical
   * after it may.
   */
  Sum ofSlack() {
    Literal[] turns = turns();
    StretchedPass before = new StretchedPass("pre_", Arrays.copyOfRange(turns, 1, turns.length));
    StretchedPass after = new StretchedPass("post_", turns);
    Literal[] must = new Literal[problem.size];
    Arrays.setAll(must, j -> model.and(modes.name("must", j), turns[0], before.critical[j]));
    Sum payers = Sum.constant(problem.gamma).minus(Sum.total(after.absorbers));
    return atLeastHazir2(payment(must, after.critical, payers), before.slack, before.critical);
  }

  /** For each of the first gamma places in the absorbing order, whether its turn came. */
  private Literal[] turns() {
    int[] order = problem.absorbOrder();
    Literal[] turns = new Literal[problem.gamma];
    boolean came = false;
    for (int place = turns.length - 1; place >= 0; place--) {
      came |= atStart[order[place]] == Disruption.ABSORBS;
      turns[place] = model.binary("turn_" + (place + 1), came);
      if (place + 1 < turns.length) {
        model.atLeast(turns[place].sum(), turns[place + 1].sum());
      }
    }
    return turns;
  }

  /**
   * A forward pass in which an activity that is not critical at its turn finishes at its latest.
   */
  private final class StretchedPass {
    final Sum[] slack = new Sum[problem.size];
    final Literal[] critical = new Literal[problem.size];
    final List<Sum> absorbers = new ArrayList<>();

    StretchedPass(String prefix, Literal[] turns) {
      int[] order = problem.absorbOrder();
      int[] place = new int[order.length];
      for (int k = 0; k < order.length; k++) {
        place[order[k]] = k;
      }
      times.earliestFinishes(
          prefix,
          (j, finish) -> {
            slack[j] = latestFinish[j].minus(finish);
            critical[j] = isCritical(prefix + "critical", j, slack[j]);
            return place[j] < turns.length ? stretched(prefix, j, finish, turns[place[j]]) : finish;
          });
    }

    private Sum stretched(String prefix, int j, Sum finish, Literal turn) {
      Literal absorbs = model.and(modes.name(prefix + "absorbs", j), turn, critical[j].not());
      absorbers.add(absorbs.sum());
      long start = model.valueAtStart(model.holdsAtStart(absorbs) ? latestFinish[j] : finish);
      Sum end = model.amount(modes.name(prefix + "end", j), problem.deadline, start);
      model.atLeast(end, finish);
      model.atLeast(latestFinish[j], end);
      model.atLeast(end, latestFinish[j], absorbs);
      model.atLeast(finish, end, absorbs.not());
      return end;
    }
  }

  private Literal isCritical(String prefix, int j, Sum slack) {
    Sum most = modes.of(problem.criticalSlack, j);
    Literal critical =
        model.binary(modes.name(prefix, j), model.valueAtStart(most.minus(slack)) >= 0);
    model.atLeast(most, slack, critical);
    model.atLeast(slack, most.plus(1), critical.not());
    return critical;
  }

  /** A threshold parts those that pay without having to from those that may pay and do not. */
  private Sum payment(Literal[] must, Literal[] may, Sum payers) {
    long largest = Protection.largestDeviation(problem);
    long least = largest;
    for (int j = 0; j < problem.size; j++) {
      if (atStart[j] == Disruption.PAYS && !model.holdsAtStart(must[j])) {
        least = Math.min(least, model.valueAtStart(modes.of(problem.deviation, j)));
      }
    }
    Sum threshold = model.amount("threshold", largest, least);
    Literal[] pays = new Literal[problem.size];
    List<Sum> paid = new ArrayList<>();
    for (int j = 0; j < problem.size; j++) {
      pays[j] = model.binary(modes.name("pays", j), atStart[j] == Disruption.PAYS);
      Literal[] byMode = modes.flags("y", j, atStart[j] == Disruption.PAYS);
      model.equal(Sum.count(byMode), pays[j].sum());
      paid.add(Sum.weighted(problem.deviation[j], byMode));
      model.atLeast(pays[j].sum(), must[j].sum());
      model.atLeast(may[j].sum(), pays[j].sum());
      Sum deviation = modes.of(problem.deviation, j);
      model.atLeast(deviation, threshold, pays[j], must[j].not());
      model.atLeast(threshold, deviation, pays[j].not(), may[j]);
    }
    model.equal(Sum.count(pays), payers);
    return Sum.total(paid);
  }

  /** Adds a redundant row that gives the linear relaxation the strength of {@code hazir2}'s. */
  private Sum atLeastHazir2(Sum payment, Sum[] slack, Literal[] critical) {
    Sum[] exempt = new Sum[problem.size];
    model.atLeast(payment, Protection.ofCritical(modes, slack, exempt));
    for (int j = 0; j < problem.size; j++) {
      model.equal(exempt[j], critical[j].not().sum());
    }
    return payment;
  }
}
