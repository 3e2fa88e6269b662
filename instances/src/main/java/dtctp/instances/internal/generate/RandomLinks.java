package dtctp.instances.internal.generate;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Gives types and lags to shares of a project's links. Every link draws alike whatever the shares,
 * so a larger share changes the same links as a smaller one, and more.
 */
public final class RandomLinks {
  private static final List<LinkType> TYPES =
      Stream.of("SS SS SS SS SS FF FF FF FF SF".split(" ")).map(LinkType::valueOf).toList();
  private static final double NEGATIVE_SHARE = 0.25;

  private RandomLinks() {}

  public static Project apply(Project project, Recipe recipe) {
    double typed = recipe.share("typed");
    double lagged = recipe.share("lagged");
    if (typed == 0 && lagged == 0) {
      return project;
    }
    Random random = recipe.randomForLinks();
    Map<String, Integer> shortest = new HashMap<>();
    for (Activity activity : project.activities()) {
      shortest.put(
          activity.id(),
          activity.modes().stream()
              .mapToInt(mode -> mode.duration().intValue())
              .min()
              .orElseThrow());
    }
    List<Activity> activities = new ArrayList<>(project.size());
    for (Activity activity : project.activities()) {
      List<Link> links = new ArrayList<>();
      for (String predecessor : activity.predecessors()) {
        LinkType type = TYPES.get(random.nextInt(TYPES.size()));
        int longestLag = Math.max(1, shortest.getOrDefault(predecessor, 0) / 2);
        int size = 1 + random.nextInt(longestLag);
        int lag = random.nextDouble() < NEGATIVE_SHARE ? -size : size;
        links.add(
            new Link(
                predecessor,
                random.nextDouble() < typed ? type : LinkType.FS,
                BigDecimal.valueOf(random.nextDouble() < lagged ? lag : 0)));
      }
      activities.add(activity.withLinks(links));
    }
    return Project.of(activities);
  }
}
