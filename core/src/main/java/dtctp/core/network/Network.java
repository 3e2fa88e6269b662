package dtctp.core.network;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A project's links, over indices in file order. Callers must not change the arrays. */
public final class Network {
  private static final int MOST_LINKS_NAMED = 200;
  private static final int WORDS_PER_BLOCK = 16;

  public final int[][] predecessors;
  public final int[][] successors;

  /** For each activity, where each of its links comes from, in the order of its links. */
  public final int[][] linkTails;

  /** The activities in an order in which every link points forward. */
  public final int[] order;

  /** Each activity's place in {@link #order}. */
  public final int[] rank;

  private final List<Activity> activities;
  private final Link[][] typedLinks;
  private int @Nullable [] absorbOrder;

  public Network(List<Activity> activities) {
    this.activities = activities;
    this.predecessors = resolve(activities);
    this.linkTails = predecessors.clone();
    this.typedLinks = new Link[predecessors.length][];
    Arrays.fill(typedLinks, new Link[0]);
    for (int j = 0; j < predecessors.length; j++) {
      if (!activities.get(j).isPlain()) {
        resolveLinks(j);
      }
    }
    this.successors = reverse(predecessors);
    this.order = new int[predecessors.length];
    this.rank = new int[predecessors.length];
    sort();
  }

  /** The type of an activity's link number {@code k}. */
  public LinkType type(int activity, int k) {
    return typedLinks[activity].length == 0 ? LinkType.FS : typedLinks[activity][k].type();
  }

  public BigDecimal lag(int activity, int k) {
    return typedLinks[activity].length == 0 ? BigDecimal.ZERO : typedLinks[activity][k].lag();
  }

  public Link link(int activity, int k) {
    return typedLinks[activity].length == 0
        ? Link.after(activities.get(linkTails[activity][k]).id())
        : typedLinks[activity][k];
  }

  /** The order in which {@code slack} picks an activity to absorb a disruption. */
  public synchronized int[] absorbOrder() {
    if (absorbOrder == null) {
      int[] followers = transitiveSuccessorCounts();
      int[][] ids =
          activities.stream().map(a -> a.id().codePoints().toArray()).toArray(int[][]::new);
      absorbOrder =
          IntStream.range(0, order.length)
              .boxed()
              .sorted(
                  Comparator.<Integer>comparingInt(j -> -followers[j])
                      .thenComparingInt(j -> ids[j].length)
                      .thenComparing(j -> ids[j], Arrays::compare))
              .mapToInt(Integer::intValue)
              .toArray();
    }
    return absorbOrder;
  }

  /** Counts reachable activities a block of them at a time, which keeps memory linear. */
  public int[] transitiveSuccessorCounts() {
    int size = order.length;
    int words = Math.min(WORDS_PER_BLOCK, (size + 63) / 64);
    int[] counts = new int[size];
    long[] reached = new long[size * words];
    for (int from = 0; from < size; from += 64 * words) {
      int to = Math.min(size, from + 64 * words);
      Arrays.fill(reached, 0, to * words, 0);
      for (int place = to - 1; place >= 0; place--) {
        int row = place * words;
        for (int successor : successors[order[place]]) {
          int next = rank[successor];
          if (next < to) {
            for (int w = 0; w < words; w++) {
              reached[row + w] |= reached[next * words + w];
            }
          }
        }
        for (int w = 0; w < words; w++) {
          counts[order[place]] += Long.bitCount(reached[row + w]);
        }
        if (place >= from) {
          reached[row + (place - from) / 64] |= 1L << ((place - from) % 64);
        }
      }
    }
    return counts;
  }

  /** Turns lists of predecessors into lists of successors, or the other way round. */
  public static int[][] reverse(int[][] links) {
    int[] degree = new int[links.length];
    for (int[] ends : links) {
      for (int end : ends) {
        degree[end]++;
      }
    }
    int[][] reversed = new int[links.length][];
    Arrays.setAll(reversed, j -> new int[degree[j]]);
    for (int j = links.length - 1; j >= 0; j--) {
      for (int end : links[j]) {
        reversed[end][--degree[end]] = j;
      }
    }
    return reversed;
  }

  private static int[][] resolve(List<Activity> activities) {
    Map<String, Integer> index = new HashMap<>();
    for (int j = 0; j < activities.size(); j++) {
      String id = activities.get(j).id();
      if (index.put(id, j) != null) {
        throw new ActivityException(
            j, "activity '%s' is given twice; give each activity its own id".formatted(id));
      }
    }
    int[][] resolved = new int[activities.size()][];
    for (int j = 0; j < resolved.length; j++) {
      Activity activity = activities.get(j);
      resolved[j] = new int[activity.predecessors().size()];
      for (int k = 0; k < resolved[j].length; k++) {
        String name = activity.predecessors().get(k);
        Integer found = index.get(name);
        if (found == null) {
          throw new ActivityException(
              j,
              "activity '%s' has the unknown predecessor '%s'; add that activity or correct the id"
                  .formatted(activity.id(), name));
        }
        resolved[j][k] = found;
      }
    }
    return resolved;
  }

  private void resolveLinks(int j) {
    Map<String, Integer> index = new HashMap<>();
    for (String id : activities.get(j).predecessors()) {
      index.put(id, predecessors[j][index.size()]);
    }
    typedLinks[j] = activities.get(j).links().toArray(Link[]::new);
    linkTails[j] =
        Arrays.stream(typedLinks[j]).map(Link::predecessor).mapToInt(index::get).toArray();
  }

  private void sort() {
    int[] waiting = new int[order.length];
    int placed = 0;
    for (int j = 0; j < order.length; j++) {
      waiting[j] = predecessors[j].length;
      if (waiting[j] == 0) {
        order[placed++] = j;
      }
    }
    for (int place = 0; place < placed; place++) {
      rank[order[place]] = place;
      for (int successor : successors[order[place]]) {
        if (--waiting[successor] == 0) {
          order[placed++] = successor;
        }
      }
    }
    if (placed < order.length) {
      throw cycle(waiting);
    }
  }

  /** Every activity still waiting has a waiting predecessor, so walking back must close a loop. */
  private ActivityException cycle(int[] waiting) {
    List<Integer> walk = new ArrayList<>();
    boolean[] seen = new boolean[waiting.length];
    int at =
        IntStream.range(0, waiting.length).filter(j -> waiting[j] > 0).findFirst().orElseThrow();
    while (!seen[at]) {
      seen[at] = true;
      walk.add(at);
      at = Arrays.stream(predecessors[at]).filter(j -> waiting[j] > 0).findFirst().orElseThrow();
    }
    walk.add(at);
    List<Integer> loop = walk.subList(walk.indexOf(at), walk.size());
    Collections.reverse(loop);
    String links =
        loop.stream()
            .limit(MOST_LINKS_NAMED + 1)
            .map(j -> activities.get(j).id())
            .collect(Collectors.joining(" -> "));
    if (loop.size() > MOST_LINKS_NAMED + 1) {
      links += " -> ... (" + (loop.size() - 1) + " links in all)";
    }
    return new ActivityException(at, "the links form a cycle: " + links + "; remove one of them");
  }
}
