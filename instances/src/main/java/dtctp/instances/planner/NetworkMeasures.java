package dtctp.instances.planner;

import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Project;
import dtctp.core.network.Network;
import java.util.Arrays;
import java.util.List;

/**
 * The shape of a project's network, measured whether it was generated or read.
 *
 * @param orderStrength the share of the pairs of activities that a chain of links joins
 * @param longestChain the number of activities on it
 * @param widestLevel the most activities at one distance from the start
 * @param typedLinks the percentage of the links that are not finish-to-start
 * @param laggedLinks the percentage of the links that have a lag
 */
public record NetworkMeasures(
    double orderStrength,
    double linksPerActivity,
    int longestChain,
    int widestLevel,
    double modesPerActivity,
    double typedLinks,
    double laggedLinks) {

  public static NetworkMeasures of(Project project) {
    Network network = new Network(project.activities());
    int size = project.size();
    int[] levels = new int[size];
    int[] widths = new int[size];
    for (int activity : network.order) {
      for (int predecessor : network.predecessors[activity]) {
        levels[activity] = Math.max(levels[activity], levels[predecessor] + 1);
      }
      widths[levels[activity]]++;
    }
    double joined = Arrays.stream(network.transitiveSuccessorCounts()).asDoubleStream().sum();
    List<Link> links = project.activities().stream().flatMap(a -> a.links().stream()).toList();
    double perLink = 100.0 / Math.max(1, links.size());
    return new NetworkMeasures(
        size < 2 ? 0 : 2 * joined / size / (size - 1),
        (double) links.size() / size,
        Arrays.stream(levels).max().orElse(0) + 1,
        Arrays.stream(widths).max().orElse(0),
        project.activities().stream().mapToInt(a -> a.modes().size()).average().orElse(0),
        perLink * (double) links.stream().filter(link -> link.type() != LinkType.FS).count(),
        perLink * (double) links.stream().filter(link -> link.lag().signum() != 0).count());
  }
}
