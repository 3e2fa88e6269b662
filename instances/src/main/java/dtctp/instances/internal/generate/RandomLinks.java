package dtctp.instances.internal.generate;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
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
    double typed = recipe.range("typed").low() / 100;
    double lagged = recipe.range("lagged").low() / 100;
    if (typed == 0 && lagged == 0) {
      return project;
    }
    // A stream of its own, so that types and lags leave all else as it is.
    Random random = Recipe.random(~recipe.seed() * 31);
    Map<String, Integer> shortest = new HashMap<>();
    for (Activity activity : project.activities()) {
      BigDecimal least = Collections.min(activity.modes().stream().map(Mode::duration).toList());
      shortest.put(activity.id(), least.intValue());
    }
    List<Activity> activities = new ArrayList<>(project.size());
    for (Activity activity : project.activities()) {
      List<Link> links = new ArrayList<>();
      for (String predecessor : activity.predecessors()) {
        LinkType type = TYPES.get(random.nextInt(TYPES.size()));
        int longestLag = Math.max(1, shortest.getOrDefault(predecessor, 0) / 2);
        int size = 1 + random.nextInt(longestLag);
        int lag = random.nextDouble() < NEGATIVE_SHARE ? -size : size;
        type = random.nextDouble() < typed ? type : LinkType.FS;
        lag = random.nextDouble() < lagged ? lag : 0;
        links.add(new Link(predecessor, type, BigDecimal.valueOf(lag)));
      }
      activities.add(activity.withLinks(links));
    }
    return Project.of(activities);
  }
}
