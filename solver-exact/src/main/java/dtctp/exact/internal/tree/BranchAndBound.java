package dtctp.exact.internal.tree;

import dtctp.core.Search;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenario;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Certifier;
import dtctp.exact.internal.dual.Meter;
import dtctp.exact.internal.dual.Passes;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class BranchAndBound implements AutoCloseable {
  static final double HEAT0 = Tune.of("heat0", 0.01),
      COOLING = Tune.of("cool", 0.5),
      HEAT_OF_GAIN = Tune.of("hgain", 0.25),
      REHEAT = Tune.of("reheat", 2),
      SETTLED = Tune.of("settled", 0.0003),
      ROUGH = Tune.of("rough", 0.1),
      SHARE_OF_GAP = Tune.of("sgap", 0.15),
      BLEND = Tune.of("blend", 0.05),
      RANGE = Tune.of("range", 0.01),
      HEAT = Tune.of("heat", 0.15),
      WORTHWHILE = Tune.of("worth", 0.3),
      TBLEND = Tune.of("tblend", 0.1),
      ENUM = Tune.of("enum", 1),
      MODEW = Tune.of("modew", 0);
  static final int ROUNDS = (int) Tune.of("rounds", 10),
      XROUNDS = (int) Tune.of("xrounds", 20),
      MOSTC = (int) Tune.of("cells", 32);
  private final Search search;
  private final TimeNetwork network;
  private final Scenarios scenarios;
  private final Meter meter;
  private final Passes passes;
  private final Ascent ascent;
  private final Certifier certifier;
  private final Incumbent incumbent;
  private final TimeSplits timeSplits;
  private final List<TimeGrid> grids = new ArrayList<>();
  private final Frontier frontier;
  private final Settings settings;
  private @Nullable Subproblem current;
  private Ascent.@Nullable Climb climb;
  long nodes;

  public BranchAndBound(Search search, TimeNetwork network, Meter meter, Settings settings) {
    this.settings = settings;
    frontier = new Frontier(settings.bytes());
    this.search = search;
    this.meter = meter;
    this.network = network;
    scenarios = new Scenarios(network);
    passes = new Passes(network, meter, search.limits().threads());
    ascent = new Ascent(passes);
    certifier = new Certifier(passes);
    incumbent = new Incumbent(search, network);
    timeSplits = new TimeSplits(network);
    for (long step :
        settings.steps().isEmpty() ? GridSteps.of(network, settings.bytes()) : settings.steps()) {
      grids.add(new TimeGrid(network, step));
    }
    String forced = System.getProperty("x.steps");
    if (forced != null) {
      grids.clear();
      for (String s : forced.split(",", -1)) grids.add(new TimeGrid(network, Long.parseLong(s)));
    }
    Windows windows = new Windows(grids.get(0));
    windows.propagate();
    List<Candidate> candidates = new ArrayList<>();
    long[] free = new long[network.options()];
    for (Scenario scenario : scenarios.all(incumbent.choice())) {
      Candidate candidate = new Candidate(scenarios, scenario);
      candidate.bound = candidate.leastPayment(windows, free);
      candidates.add(candidate);
    }
    frontier.add(
        new Subproblem(
            windows,
            candidates,
            ascent.origin(),
            HEAT0 * spread((double) Math.max(1, incumbent.ceiling()))));
  }

  private double spread(double ticks) {
    return ticks / (network.problem.size * network.lanes);
  }

  public long leastObjective() {
    long bound = Math.min(frontier.bound(), current == null ? MinPlus.FAR : current.bound());
    return bound > incumbent.ceiling()
        ? incumbent.objective()
        : Math.min(incumbent.objective(), network.ticks.toObjective(bound));
  }

  public void advance() {
    if (current == null) {
      current = frontier.take();
      climb = null;
    }
    Subproblem problem = current;
    if (climb == null) {
      problem.prune(incumbent.ceiling());
      if (!problem.settle() || enumerated(problem)) {
        current = null;
        return;
      }
      climb =
          ascent.start(problem.windows, problem.candidates, problem.position, !problem.narrowing);
    }
    if (problem.narrowing) {
      narrow(problem, climb);
    } else {
      explore(problem, climb);
    }
  }

  private boolean enumerated(Subproblem problem) {
    RemainingChoices choices = new RemainingChoices(problem.windows);
    double each = 10.0 * (network.problem.size + network.problem.graph.linkCount()) * network.lanes;
    if (choices.count()
        > Math.max(
            1, (settings.shortcuts() ? ENUM : 0) * Math.min(5e7, 50.0 * passes.effort()) / each)) {
      return false;
    }
    choices.offerAll(incumbent);
    meter.count((long) (choices.count() * each));
    return true;
  }

  private void explore(Subproblem problem, Ascent.Climb climb) {
    int rounds = Math.min(XROUNDS, 8 + network.problem.size * network.lanes / 40);
    double from = problem.temperature;
    double climbing = problem.stages < 2 ? 0 : HEAT_OF_GAIN * spread((double) problem.gain);
    problem.temperature = Math.max(from * COOLING, Math.min(from, climbing));
    climb.run(rounds, from, problem.temperature, null);
    double[] likelihood = climb.likelihood();
    if (settings.shortcuts()) {
      incumbent.round(likelihood);
    }
    long ceiling = incumbent.ceiling();
    long raw = certifier.certify(problem.windows, problem.candidates, null, ceiling);
    problem.gain = problem.stages == 0 ? 0 : Math.max(0, raw - problem.raw);
    problem.raw = raw;
    problem.stages++;
    if (problem.bound() > ceiling) {
      current = null;
      return;
    }
    double gap = ceiling - problem.bound() + network.ticks.near(1);
    double smoothing = problem.temperature * network.problem.size * network.lanes;
    double promise = Math.max(smoothing / 2, (double) problem.gain);
    boolean finest = problem.level == grids.size() - 1;
    double worthwhile =
        finest
            ? Math.min(
                SHARE_OF_GAP * gap,
                SETTLED * (ceiling + network.ticks.near((double) Math.abs(network.ticks.origin))))
            : ROUGH * gap;
    int cut = medianCut(problem);
    double blend = cut > 0 ? climb.blendingGain(cut) : 0;
    if (Tune.LOG) {
      StringBuilder b = new StringBuilder();
      for (Candidate c : problem.candidates)
        if (c.likelihood > 0.08)
          b.append(
              String.format(
                  " %s[%s]r%.0f:%.2f",
                  c.scenario.kind().name().substring(0, 2),
                  c.scenario.high() == Long.MAX_VALUE || c.scenario.lastAbsorber() > 0
                      ? "k" + c.scenario.firstAbsorber() + "-" + c.scenario.lastAbsorber()
                      : c.scenario.low() + "-" + c.scenario.high(),
                  c.quotaPrice / network.ticks.near(1),
                  c.likelihood));
      System.err.printf(
          "%.2f e%.2f w%d open %d step %d T %.3f raw %d bound %d blend %.0f c%d%s%n",
          java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9,
          meter.effort() / 1e9,
          search.workSpent(),
          frontier.size(),
          problem.windows.grid.step,
          problem.temperature / network.ticks.near(1),
          network.ticks.toObjective(raw),
          network.ticks.toObjective(problem.bound()),
          blend / network.ticks.near(1),
          problem.candidates.size(),
          b);
    }
    boolean settled = problem.stages >= 2 && promise <= worthwhile;
    if (settled && blend > BLEND * gap) {
      problem.position = climb.position();
      problem.temperature *= REHEAT;
      splitScenarios(problem, cut);
      return;
    }
    boolean refined = refine(problem, climb, likelihood, gap);
    if (settled && !refined) {
      problem.position = climb.position();
      problem.stages = 0;
      if (!finest) {
        if (problem.level == 0) problem.fallback = problem.position;
        problem.windows = new Windows(grids.get(++problem.level));
        problem.temperature *= REHEAT;
      } else {
        List<Candidate> pinned = new ArrayList<>();
        for (Candidate candidate : problem.candidates) {
          pinned.addAll(candidate.scenario.isFloating() ? pin(candidate) : List.of(candidate));
        }
        problem.candidates = pinned;
        problem.narrowing = true;
        problem.stages = 1;
        problem.fallback = problem.position;
      }
      frontier.add(problem);
      current = null;
    } else if (problem.bound() - problem.gain > frontier.bound() && problem.stages >= 2) {
      problem.position = climb.position();
      frontier.add(problem);
      current = null;
    } else if (problem.prune(ceiling) || refined) {
      this.climb = climb.with(problem.candidates);
    }
  }

  private List<Candidate> pin(Candidate candidate) {
    long pivot =
        (long) Math.max(0, Math.min(1L << 60, candidate.quotaPrice / network.ticks.near(1)));
    return Scenarios.pin(candidate.scenario, pivot).stream()
        .map(part -> candidate.part(scenarios, part, 2))
        .toList();
  }

  private boolean refine(Subproblem problem, Ascent.Climb climb, double[] likelihood, double gap) {
    List<Candidate> refined = new ArrayList<>();
    int count = problem.candidates.size();
    for (Candidate candidate : problem.candidates) {
      List<Scenario> halves = scenarios.halves(candidate.scenario);
      if (count < MOSTC
          && !halves.isEmpty()
          && candidate.likelihood > 0.1
          && climb.rangeGain(candidate, likelihood) > RANGE * gap) {
        halves.forEach(half -> refined.add(candidate.part(scenarios, half, 2)));
        count++;
      } else {
        refined.add(candidate);
      }
    }
    if (count == problem.candidates.size()) return false;
    problem.candidates = refined;
    return true;
  }

  private static int medianCut(Subproblem problem) {
    int best = 0;
    double evenness = 0.01;
    double before = 0;
    for (int cut = 1; cut < problem.candidates.size(); cut++) {
      before += problem.candidates.get(cut - 1).likelihood;
      if (before * (1 - before) > evenness) {
        evenness = before * (1 - before);
        best = cut;
      }
    }
    return best;
  }

  private void splitScenarios(Subproblem problem, int cut) {
    Subproblem one = problem.child(problem.candidates.subList(0, cut));
    Subproblem other = problem.child(problem.candidates.subList(cut, problem.candidates.size()));
    one.stages = other.stages = problem.narrowing ? 1 : 0;
    frontier.add(one);
    frontier.add(other);
    current = null;
  }

  private void narrow(Subproblem problem, Ascent.Climb climb) {
    nodes++;
    long before = problem.bound();
    long gap = Math.max(0, incumbent.ceiling() - before);
    double typical = network.ticks.near((double) Math.abs(network.ticks.origin)) + before;
    double reach = Math.min((double) gap, typical / network.problem.size) + network.ticks.near(1);
    problem.temperature = HEAT * spread(reach);
    timeSplits.clear(problem.windows.grid.step);
    climb.run(
        problem.stages == 0 ? 3 * ROUNDS : ROUNDS,
        problem.temperature,
        problem.temperature,
        timeSplits);
    problem.stages++;
    double[] likelihood = climb.likelihood();
    if (settings.shortcuts()) {
      incumbent.round(likelihood);
    }
    long ceiling = incumbent.ceiling();
    Windows narrowed = new Windows(problem.windows);
    certifier.certify(problem.windows, problem.candidates, narrowed, ceiling);
    if (problem.bound() > ceiling) {
      current = null;
      return;
    }
    gap = ceiling - problem.bound();
    int cut = medianCut(problem);
    double blend = cut > 0 ? climb.blendingGain(cut) : 0;
    if (Tune.LOG && Long.bitCount(nodes) == 1)
      System.err.printf(
          "node %d e%.2f open %d bound %d best %d starts %d blend %.1f c%d%n",
          nodes,
          meter.effort() / 1e9,
          frontier.size(),
          network.ticks.toObjective(problem.bound()),
          incumbent.objective(),
          problem.windows.starts(),
          blend / network.ticks.near(1),
          problem.candidates.size());
    problem.position = climb.position();
    problem.windows = narrowed;
    this.climb = null;
    if (problem.bound() - before > WORTHWHILE * gap) {
      refine(problem, climb, likelihood, (double) gap);
      return;
    }
    if (blend > TBLEND * gap) {
      splitScenarios(problem, cut);
      return;
    }
    refine(problem, climb, likelihood, (double) gap);
    Split split = timeSplits.best();
    Split byMode = ModeSplits.best(network, likelihood);
    if (split == null || (byMode != null && byMode.score() * MODEW > split.score())) split = byMode;
    if (split == null) return;
    for (Consumer<Windows> side : List.of(split.unlikely(), split.likely())) {
      Subproblem child = problem.child(problem.candidates);
      child.stages = 1;
      side.accept(child.windows);
      frontier.add(child);
    }
    current = null;
  }

  @Override
  public void close() {
    if (Tune.LOG) System.err.println("nodes " + nodes);
    passes.close();
  }
}
