package dtctp.core.solving;

import dtctp.core.LinkType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The solvers' network: generalised precedence relations with minimal lags, and dates, in whole
 * time units. Every link points from a lower index to a higher, and links are sorted by their tail,
 * so each pass of the critical path method is one loop over them. Callers must not change the
 * arrays; no pass allocates.
 */
public final class PrecedenceGraph {
  /** The {@link #finishBy} of an activity with no date; times can be added to it safely. */
  public static final long NO_DATE = 1L << 60;

  /** One link: the head's named end is no earlier than the tail's named end plus the lag. */
  public record Arc(int tail, int head, LinkType type, long lag) {}

  public final int size;

  /** By link, like the four below. */
  public final int[] tail;

  public final int[] head;
  public final boolean[] fromFinish;
  public final boolean[] toFinish;
  public final long[] lag;

  /** The links out of {@code j} are {@code firstOut[j]} up to {@code firstOut[j + 1]}. */
  public final int[] firstOut;

  /** The links into {@code j} are {@code linkIn[k]}, from {@code firstIn[j]} up to the next. */
  public final int[] firstIn;

  public final int[] linkIn;

  /** By activity; 0 where there is no date. */
  public final long[] startAfter;

  /** By activity; {@link #NO_DATE} where there is none. */
  public final long[] finishBy;

  private final LinkType[] type;
  private final boolean[] finishHeld;
  private final boolean[] startLeft;
  private final int[] dated;
  private final boolean plainLinks;
  private final boolean plain;

  /** Links with the same tail keep their order. */
  public PrecedenceGraph(List<Arc> arcs, long[] startAfter, long[] finishBy) {
    this.size = startAfter.length;
    this.startAfter = startAfter;
    this.finishBy = finishBy;
    firstOut = new int[size + 1];
    firstIn = new int[size + 1];
    for (Arc arc : arcs) {
      if (arc.tail >= arc.head) {
        throw new IllegalArgumentException(arc + " does not point forward");
      }
      firstOut[arc.tail + 1]++;
      firstIn[arc.head + 1]++;
    }
    for (int j = 0; j < size; j++) {
      firstOut[j + 1] += firstOut[j];
      firstIn[j + 1] += firstIn[j];
    }
    int links = arcs.size();
    tail = new int[links];
    head = new int[links];
    type = new LinkType[links];
    fromFinish = new boolean[links];
    toFinish = new boolean[links];
    lag = new long[links];
    linkIn = new int[links];
    finishHeld = new boolean[size];
    startLeft = new boolean[size];
    int[] next = firstOut.clone();
    boolean allPlain = true;
    for (Arc arc : arcs) {
      int link = next[arc.tail]++;
      tail[link] = arc.tail;
      head[link] = arc.head;
      type[link] = arc.type;
      fromFinish[link] = arc.type.fromFinish();
      toFinish[link] = arc.type.toFinish();
      lag[link] = arc.lag;
      finishHeld[arc.head] |= toFinish[link];
      startLeft[arc.tail] |= !fromFinish[link];
      allPlain &= isPlain(link);
    }
    next = firstIn.clone();
    for (int link = 0; link < links; link++) {
      linkIn[next[head[link]]++] = link;
    }
    dated = IntStream.range(0, size).filter(j -> finishBy[j] != NO_DATE).toArray();
    plainLinks = allPlain;
    plain = allPlain && dated.length == 0 && Arrays.stream(startAfter).allMatch(t -> t == 0);
  }

  public int linkCount() {
    return tail.length;
  }

  public Arc arc(int link) {
    return new Arc(tail[link], head[link], type[link], lag[link]);
  }

  public List<Arc> arcs() {
    return IntStream.range(0, linkCount()).mapToObj(this::arc).toList();
  }

  /** The same activities and dates, with other links. */
  public PrecedenceGraph withArcs(List<Arc> arcs) {
    return new PrecedenceGraph(arcs, startAfter, finishBy);
  }

  /** The same graph with activity {@code order[k]} as number {@code k}. */
  public PrecedenceGraph reordered(int[] order) {
    int[] place = new int[size];
    for (int k = 0; k < size; k++) {
      place[order[k]] = k;
    }
    return new PrecedenceGraph(
        arcs().stream().map(a -> new Arc(place[a.tail], place[a.head], a.type, a.lag)).toList(),
        Arrays.stream(order).mapToLong(j -> startAfter[j]).toArray(),
        Arrays.stream(order).mapToLong(j -> finishBy[j]).toArray());
  }

  /** Whether there is no date, and every link is finish to start with no lag. */
  public boolean isPlain() {
    return plain;
  }

  public boolean isPlain(int link) {
    return type[link] == LinkType.FS && lag[link] == 0;
  }

  /**
   * Whether a shorter mode of this activity can delay another: a link holds its finish, so that it
   * starts later, and a link leaves its start. On a longest path, it is reverse critical.
   */
  public boolean shorterCanDelay(int activity) {
    return finishHeld[activity] && startLeft[activity];
  }

  /** Whether a link holds this activity's finish or leaves its start. */
  public boolean hasTypedEnd(int activity) {
    return finishHeld[activity] || startLeft[activity];
  }

  /** The least time from the start of a link's tail to the start of its head. */
  public long distance(int link, long tailDuration, long headDuration) {
    return plainLinks
        ? tailDuration
        : lag[link] + (fromFinish[link] ? tailDuration : 0) - (toFinish[link] ? headDuration : 0);
  }

  /** Fills in the earliest starts, and returns the makespan. */
  public long earliestStarts(long[] duration, long[] start) {
    if (plain) {
      Arrays.fill(start, 0); // one array fewer in the cache
    } else {
      System.arraycopy(startAfter, 0, start, 0, size);
    }
    pushLater(duration, start, 0);
    long makespan = 0;
    for (int j = 0; j < size; j++) {
      makespan = Math.max(makespan, start[j] + duration[j]);
    }
    return makespan;
  }

  /** Fills in the latest starts that meet the deadline and the dates. */
  public void latestStarts(long[] duration, long deadline, long[] start) {
    for (int j = 0; j < size; j++) {
      start[j] = deadline - duration[j];
    }
    for (int j : dated) {
      start[j] = Math.min(deadline, finishBy[j]) - duration[j];
    }
    pushEarlier(duration, start);
  }

  /** By how much, in sum, these starts miss the {@link #finishBy} dates. */
  public long tardiness(long[] duration, long[] start) {
    long sum = 0;
    for (int j : dated) {
      sum = Math.min(NO_DATE, sum + Math.max(0, start[j] + duration[j] - finishBy[j]));
    }
    return sum;
  }

  /** Delays starts as little as the links from {@code fromLink} on require. */
  public void pushLater(long[] duration, long[] start, int fromLink) {
    int[] tail = this.tail;
    int[] head = this.head;
    if (plainLinks) {
      for (int link = fromLink; link < tail.length; link++) {
        int i = tail[link];
        int j = head[link];
        start[j] = Branchless.max(start[j], start[i] + duration[i]);
      }
      return;
    }
    for (int link = fromLink; link < tail.length; link++) {
      int i = tail[link];
      int j = head[link];
      start[j] = Branchless.max(start[j], start[i] + distance(link, duration[i], duration[j]));
    }
  }

  /** Advances starts as little as the links require. */
  public void pushEarlier(long[] duration, long[] start) {
    int[] tail = this.tail;
    int[] head = this.head;
    if (plainLinks) {
      for (int link = tail.length - 1; link >= 0; link--) {
        int i = tail[link];
        start[i] = Branchless.min(start[i], start[head[link]] - duration[i]);
      }
      return;
    }
    for (int link = tail.length - 1; link >= 0; link--) {
      int i = tail[link];
      int j = head[link];
      start[i] = Branchless.min(start[i], start[j] - distance(link, duration[i], duration[j]));
    }
  }

  /**
   * Fills in times before which no activity starts or finishes, whatever its duration within the
   * given range, and returns the makespan that no choice beats. If no activity's {@link
   * #shorterCanDelay}, the shortest durations reach those finishes.
   */
  public long earliestTimes(long[] shortest, long[] longest, long[] start, long[] finish) {
    System.arraycopy(startAfter, 0, start, 0, size);
    System.arraycopy(startAfter, 0, finish, 0, size);
    long makespan = 0;
    for (int j = 0; j < size; j++) {
      placeEarliest(j, shortest[j], longest[j], start, finish);
      makespan = Math.max(makespan, finish[j]);
    }
    return makespan;
  }

  /** One step of {@link #earliestTimes}: settles an activity's times and passes them on. */
  public void placeEarliest(int j, long shortest, long longest, long[] start, long[] finish) {
    start[j] = Math.max(start[j], finish[j] - longest);
    finish[j] = Math.max(finish[j], start[j] + shortest);
    for (int link = firstOut[j]; link < firstOut[j + 1]; link++) {
      long[] held = toFinish[link] ? finish : start;
      long time = (fromFinish[link] ? finish[j] : start[j]) + lag[link];
      held[head[link]] = Math.max(held[head[link]], time);
    }
  }

  /** The mirror image of {@link #earliestTimes}: times after which no choice is on time. */
  public void latestTimes(
      long[] shortest, long[] longest, long deadline, long[] start, long[] finish) {
    for (int j = size - 1; j >= 0; j--) {
      finish[j] = Math.min(deadline, finishBy[j]);
      start[j] = finish[j];
      for (int link = firstOut[j]; link < firstOut[j + 1]; link++) {
        long[] held = fromFinish[link] ? finish : start;
        held[j] = Math.min(held[j], (toFinish[link] ? finish : start)[head[link]] - lag[link]);
      }
      finish[j] = Math.min(finish[j], start[j] + longest[j]);
      start[j] = Math.min(start[j], finish[j] - shortest[j]);
    }
  }
}
