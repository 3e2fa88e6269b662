package dtctp.core.solving;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A precedence graph with its durations and its deadline.
 *
 * @param duration by activity and mode
 * @param fileIndex each activity's index in file order
 */
@SuppressWarnings("ArrayRecordComponent")
record TimedNetwork(PrecedenceGraph graph, long[][] duration, long deadline, int[] fileIndex) {
  long[] durations(LongBinaryOperator pick) {
    long[] picked = new long[duration.length];
    for (int j = 0; j < picked.length; j++) {
      picked[j] = duration[j][0];
      for (long other : duration[j]) {
        picked[j] = pick.applyAsLong(picked[j], other);
      }
    }
    return picked;
  }

  /** The starts, and then the finishes, that no earliest schedule passes. */
  long[][] lastEarlyTimes() {
    long[][] times = new long[2][graph.size];
    // With the ranges' ends swapped, a pass bounds from the other side.
    graph.earliestTimes(durations(Math::max), durations(Math::min), times[0], times[1]);
    return times;
  }

  /**
   * The largest unit that counts every earliest time, and if wanted every latest one; 0 for any.
   */
  long grain(boolean latest) {
    LongStream dates =
        LongStream.concat(LongStream.of(deadline), Arrays.stream(graph.finishBy))
            .filter(date -> latest && date != PrecedenceGraph.NO_DATE);
    return Stream.of(
            Arrays.stream(duration).flatMapToLong(Arrays::stream),
            Arrays.stream(graph.startAfter),
            Arrays.stream(graph.lag),
            dates,
            maps().mapToLong(map -> map.grain(latest)))
        .flatMapToLong(times -> times)
        .reduce(0, TimeMap::gcd);
  }

  /** The same in a unit that divides its {@link #grain}. Limits are rounded down. */
  TimedNetwork inUnitsOf(long unit) {
    Map<TimeMap, TimeMap> scaled =
        maps().collect(Collectors.toMap(map -> map, map -> map.inUnitsOf(unit)));
    UnaryOperator<long[]> divided =
        times ->
            Arrays.stream(times)
                .map(time -> time == PrecedenceGraph.NO_DATE ? time : Math.floorDiv(time, unit))
                .toArray();
    List<PrecedenceGraph.Arc> arcs =
        graph.arcs().stream()
            .map(
                arc ->
                    PrecedenceGraph.Arc.of(
                        arc.tail(),
                        arc.head(),
                        arc.type(),
                        arc.map() == null
                            ? TimeMap.shift(arc.lag() / unit)
                            : Objects.requireNonNull(scaled.get(arc.map()))))
            .toList();
    PrecedenceGraph.Exit[] exits = new PrecedenceGraph.Exit[graph.size];
    Arrays.setAll(
        exits,
        j ->
            new PrecedenceGraph.Exit(
                Objects.requireNonNull(scaled.get(graph.exit(j))), !graph.canFinishLast(j)));
    return new TimedNetwork(
        new PrecedenceGraph(
            arcs, divided.apply(graph.startAfter), divided.apply(graph.finishBy), exits),
        Arrays.stream(duration).map(divided).toArray(long[][]::new),
        Math.floorDiv(deadline, unit),
        fileIndex);
  }

  private Stream<TimeMap> maps() {
    return Stream.concat(
            graph.arcs().stream().map(PrecedenceGraph.Arc::map).filter(Objects::nonNull),
            IntStream.range(0, graph.size).mapToObj(graph::exit))
        .distinct();
  }
}
