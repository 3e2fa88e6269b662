package dtctp.core.testing;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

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
