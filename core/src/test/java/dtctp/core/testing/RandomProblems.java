package dtctp.core.testing;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Seeded awkward problems: zero durations, dominated modes, decimals, ties and shuffled rows. */
public final class RandomProblems {
  private RandomProblems() {}

  /** A feasible problem that is small enough to enumerate in milliseconds. */
  public static Problem small(long seed, CostModel model) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    return question(random, project(random, 1 + random.nextInt(7), 3), model);
  }

  /** A feasible problem of the given size. */
  public static Problem sized(long seed, CostModel model, int activities, int mostModes) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    return question(random, project(random, activities, mostModes), model);
  }

  /** As {@link #small}, with what {@link #linked(long, CostModel, int, int)} adds. */
  public static Problem linked(long seed, CostModel model) {
    return linked(seed, model, 2 + new Random(seed * 0x2545F4914F6CDD1DL).nextInt(6), 3);
  }

  /**
   * A feasible problem with all four link types, lags of either sign, several links between a pair,
   * dates, and often a penalty or a bonus that can make the objective negative. Its shortest modes
   * may be late.
   */
  public static Problem linked(long seed, CostModel model, int activities, int mostModes) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
    Project plain = project(random, activities, mostModes);
    BigDecimal step = plain.slowestMakespan().scale() > 0 ? new BigDecimal("0.1") : BigDecimal.ONE;
    BigDecimal unit = random.nextInt(6) == 0 ? step.multiply(new BigDecimal("0.5")) : step;
    IntFunction<BigDecimal> time = count -> unit.multiply(BigDecimal.valueOf(count));
    double typed = random.nextInt(3) == 0 ? 0.3 : 0.9;
    List<Activity> linked = new ArrayList<>();
    for (Activity activity : plain.activities()) {
      List<Link> links = new ArrayList<>();
      for (String id : activity.predecessors()) {
        do {
          LinkType type =
              List.of(LinkType.values()).get(random.nextDouble() < typed ? random.nextInt(4) : 0);
          int lag = random.nextBoolean() ? 0 : random.nextInt(14) - 4;
          links.add(new Link(id, type, time.apply(lag)));
        } while (random.nextInt(5) == 0);
      }
      BigDecimal release = random.nextInt(6) == 0 ? time.apply(random.nextInt(15)) : null;
      linked.add(activity.withLinks(links).withStartAfter(release));
    }
    Solution witness = quickOfSeveral(random, Project.of(linked));
    for (int j = 0; j < activities; j++) {
      if (random.nextInt(7) == 0) {
        BigDecimal date = witness.schedule().get(j).finish().add(time.apply(random.nextInt(6)));
        linked.set(j, linked.get(j).withFinishBy(date));
      }
    }
    BigDecimal room = BigDecimal.valueOf(random.nextInt(3) == 0 ? 0 : random.nextInt(40), 2);
    BigDecimal deadline =
        witness.makespan().add(witness.makespan().multiply(room).setScale(1, RoundingMode.FLOOR));
    Problem problem = question(random, plain, model).project(Project.of(linked)).deadline(deadline);
    return random.nextBoolean()
        ? problem
        : problem
            .due(witness.makespan().add(time.apply(random.nextInt(16) - 8)).abs())
            .penalty(BigDecimal.valueOf(random.nextInt(3) == 0 ? 0 : random.nextInt(300), 1))
            .bonus(BigDecimal.valueOf(random.nextInt(3) == 0 ? 0 : random.nextInt(300), 1));
  }

  private static Solution quickOfSeveral(Random random, Project project) {
    Problem open = Problem.of(project, CostModel.NOMINAL).deadline(1_000_000_000);
    return Stream.generate(() -> Checker.check(open, modes(random, project)).orElseThrow())
        .limit(1 + random.nextInt(8))
        .min(Comparator.comparing(Solution::makespan))
        .orElseThrow();
  }

  /** A dense {@code hazir1} problem with many modes, which takes any solver minutes to prove. */
  public static Problem hard() {
    Random random = new Random(1);
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < 200; j++) {
      int layer = j / 10;
      List<String> before =
          layer == 0
              ? List.of()
              : random.ints(5, 10 * layer - 10, 10 * layer).mapToObj(i -> "a" + i).toList();
      List<Mode> modes =
          random
              .ints(8, 3, 120)
              .mapToObj(p -> Mode.of(p, 3 * (130L - p) + random.nextInt(40), random.nextInt(200)))
              .toList();
      activities.add(new Activity("a" + j, before, modes));
    }
    return Problem.of(Project.of(activities), CostModel.HAZIR1)
        .theta(new BigDecimal("0.3"))
        .gamma(50);
  }

  public static List<Integer> modes(Random random, Project project) {
    return project.activities().stream().map(a -> 1 + random.nextInt(a.modes().size())).toList();
  }

  private static Project project(Random random, int size, int mostModes) {
    int timeScale = random.nextInt(4) == 0 ? 1 : 0;
    int timeStep = random.nextInt(3) == 0 ? 5 : 1;
    int costScale = random.nextInt(3);
    int costRange = random.nextBoolean() ? 8 : 400;
    double linksEach = 3 * random.nextDouble();
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      List<String> predecessors = new ArrayList<>();
      for (int i = 0; i < j; i++) {
        if (random.nextDouble() * (j + 1) < linksEach) {
          predecessors.add(activities.get(i).id());
        }
      }
      List<Mode> modes = new ArrayList<>();
      for (int m = Math.min(mostModes, 1 + random.nextInt(mostModes + 1)); m > 0; m--) {
        int duration = random.nextInt(8) == 0 ? 0 : random.nextInt(13);
        int cost = random.nextInt(costRange) + (12 - duration) * costRange / 8;
        modes.add(
            new Mode(
                BigDecimal.valueOf((long) duration * timeStep, timeScale),
                BigDecimal.valueOf(cost, costScale),
                BigDecimal.valueOf(random.nextInt(2 * costRange), costScale)));
      }
      activities.add(new Activity(random.nextInt(12) + "a" + j, predecessors, modes));
    }
    Collections.shuffle(activities, random);
    return Project.of(activities);
  }

  private static Problem question(Random random, Project project, CostModel model) {
    BigDecimal range = project.slowestMakespan().subtract(project.fastestMakespan());
    BigDecimal room =
        random.nextInt(4) == 0
            ? range.multiply(BigDecimal.valueOf(random.nextInt(13), 1))
            : BigDecimal.valueOf(random.nextInt(range.intValue() + 3));
    String[] epsilons = {"0.25", "0.25", "0", "0.1", "0.5", "1.5"};
    return Problem.of(project, model)
        .deadline(project.fastestMakespan().add(room))
        .gamma(random.nextInt(project.size() + 1))
        .epsilon(new BigDecimal(epsilons[random.nextInt(epsilons.length)]))
        .indirectCost(BigDecimal.valueOf(random.nextInt(4) == 0 ? random.nextInt(60) : 0, 1));
  }
}
