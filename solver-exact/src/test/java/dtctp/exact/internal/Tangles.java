package dtctp.exact.internal;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Problems with crossing links and concave costs, on which the relaxation often leaves a gap. */
public final class Tangles {
  private Tangles() {}

  public static Problem problem(long seed, CostModel model, int size, int longest) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int width = (int) Math.sqrt(size);
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      List<String> predecessors =
          j < width
              ? List.of()
              : random
                  .ints(3, Math.max(0, (j / width - 2) * width), j / width * width)
                  .distinct()
                  .mapToObj(i -> "a" + i)
                  .toList();
      List<Mode> modes = new ArrayList<>();
      int price = 50 + random.nextInt(100);
      for (int m = 0; m < 3; m++) {
        int duration = 1 + random.nextInt(longest);
        int cost = (int) (price * Math.sqrt(1 - (double) duration / longest));
        modes.add(
            new Mode(
                BigDecimal.valueOf(duration),
                BigDecimal.valueOf(cost),
                BigDecimal.valueOf(random.nextInt(60))));
      }
      activities.add(new Activity("a" + j, predecessors, modes));
    }
    return Problem.of(Project.of(activities), model)
        .theta(BigDecimal.valueOf(2 + random.nextInt(5), 1))
        .gamma(1 + random.nextInt(model.isMonotone() ? size / 2 : size))
        .indirectCost(BigDecimal.valueOf(seed % 3 == 0 && longest < 1000 ? 7 : 0));
  }
}
