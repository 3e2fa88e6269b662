package dtctp.core.solving;

import dtctp.core.LinkType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The solvers' network: generalised precedence relations with minimal lags, and dates, in whole
 * time units. Every link points from a lower index to a higher, and links are sorted by their tail,
 * so each pass of the critical path method is one loop over them. Callers must not change the
 * arrays; no pass allocates.
 */
public final class PrecedenceGraph {
  /** The {@link #finishBy} of an activity with no date; times can be added to it safely. */
  public static final long NO_DATE = 1L << 60;

  /**
   * One link: the head's named end is no earlier than the tail's named end plus the lag, or between
   * calendars than its map.
   */
  public record Arc(int tail, int head, LinkType type, long lag, @Nullable TimeMap map) {
    public Arc(int tail, int head, LinkType type, long lag) {
      this(tail, head, type, lag, null);
    }

    static Arc of(int tail, int head, LinkType type, TimeMap map) {
      return map.isShift()
          ? new Arc(tail, head, type, map.apply(0))
          : new Arc(tail, head, type, 0, map);
    }
  }

  /**
   * In a project with calendars, the way from an activity's finish to the makespan.
   *
   * @param implied whether the others suffice to give the makespan
   */
  record Exit(TimeMap map, boolean implied) {}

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
  private final @Nullable TimeMap[] map;

  /** Empty without calendars. */
  private final Exit[] exits;

  private final boolean calendars;
  private final boolean[] finishHeld;
  private final boolean[] startLeft;
  private final int[] dated;
  private final boolean plainLinks;
  private final boolean plain;

  /** Links with the same tail keep their order. */
  public PrecedenceGraph(List<Arc> arcs, long[] startAfter, long[] finishBy) {
    this(arcs, startAfter, finishBy, new Exit[0]);
  }

  PrecedenceGraph(List<Arc> arcs, long[] startAfter, long[] finishBy, Exit[] exits) {
    this.exits = exits;
    calendars = exits.length > 0;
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
    map = new TimeMap[calendars ? links : 0];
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
      if (calendars) {
        map[link] = arc.map;
      }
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
    plain =
        allPlain
            && !calendars
            && dated.length == 0
            && Arrays.stream(startAfter).allMatch(t -> t == 0);
  }

  public int linkCount() {
    return tail.length;
  }

  public Arc arc(int link) {
    return new Arc(tail[link], head[link], type[link], lag[link], map(link));
  }

  public List<Arc> arcs() {
    return IntStream.range(0, linkCount()).mapToObj(this::arc).toList();
  }

  /** The same activities and dates, with other links. */
  public PrecedenceGraph withArcs(List<Arc> arcs) {
    return new PrecedenceGraph(arcs, startAfter, finishBy, exits);
  }

  /** The same graph with activity {@code order[k]} as number {@code k}. */
  public PrecedenceGraph reordered(int[] order) {
    int[] place = new int[size];
    for (int k = 0; k < size; k++) {
      place[order[k]] = k;
    }
    return new PrecedenceGraph(
        arcs().stream()
            .map(a -> new Arc(place[a.tail], place[a.head], a.type, a.lag, a.map))
            .toList(),
        Arrays.stream(order).mapToLong(j -> startAfter[j]).toArray(),
        Arrays.stream(order).mapToLong(j -> finishBy[j]).toArray(),
        calendars ? Arrays.stream(order).mapToObj(j -> exits[j]).toArray(Exit[]::new) : exits);
  }

  /** Whether there is no date or calendar, and every link is finish to start with no lag. */
  public boolean isPlain() {
    return plain;
  }

  public boolean isPlain(int link) {
    return type[link] == LinkType.FS && lag[link] == 0 && map(link) == null;
  }

  /** Whether activities count time differently from each other, or from the makespan. */
  public boolean hasCalendars() {
    return calendars;
  }

  /** Null if the link only adds its lag. */
  public @Nullable TimeMap map(int link) {
    return calendars ? map[link] : null;
  }

  /** From an activity's finish to the makespan. */
  public TimeMap exit(int activity) {
    return calendars ? exits[activity].map : TimeMap.IDENTITY;
  }

  /** The makespan that this finish of an activity makes. */
  public long end(int activity, long finish) {
    return calendars ? exits[activity].map.apply(finish) : finish;
  }

  /** The last finish of an activity within a makespan, whatever its date. */
  public long lastFinish(int activity, long makespan) {
    return calendars ? exits[activity].map.latest(makespan) : makespan;
  }

  /** The last finish of an activity that meets the deadline and its date. */
  public long latestFinish(int activity, long deadline) {
    return Math.min(lastFinish(activity, deadline), finishBy[activity]);
  }

  /** False if a link keeps the activity from setting the makespan alone. */
  public boolean canFinishLast(int activity) {
    return calendars
        ? !exits[activity].implied
        : IntStream.range(firstOut[activity], firstOut[activity + 1])
            .noneMatch(link -> fromFinish[link] && lag[link] >= 0);
  }

  /** The time to which a link holds its head's end, given that of its tail's. */
  public long after(int link, long time) {
    TimeMap crossing = map(link);
    return crossing == null ? time + lag[link] : crossing.apply(time);
  }

  /**
   * The adjoint of {@link #after}: the last time of the tail's end that allows this of the head's.
   */
  public long before(int link, long time) {
    TimeMap crossing = map(link);
    return crossing == null ? time - lag[link] : crossing.latest(time);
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

  /** The earliest start that a link allows its head. */
  public long headStart(int link, long tailStart, long tailDuration, long headDuration) {
    return plainLinks
        ? tailStart + tailDuration
        : after(link, tailStart + (fromFinish[link] ? tailDuration : 0))
            - (toFinish[link] ? headDuration : 0);
  }

  /** The latest start that a link allows its tail. */
  public long tailStart(int link, long headStart, long tailDuration, long headDuration) {
    return plainLinks
        ? headStart - tailDuration
        : before(link, headStart + (toFinish[link] ? headDuration : 0))
            - (fromFinish[link] ? tailDuration : 0);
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
      makespan = Math.max(makespan, end(j, start[j] + duration[j]));
    }
    return makespan;
  }

  /** Fills in the latest starts that meet the deadline and the dates. */
  public void latestStarts(long[] duration, long deadline, long[] start) {
    for (int j = 0; j < size; j++) {
      start[j] = lastFinish(j, deadline) - duration[j];
    }
    for (int j : dated) {
      start[j] = latestFinish(j, deadline) - duration[j];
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
      start[j] = Branchless.max(start[j], headStart(link, start[i], duration[i], duration[j]));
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
      start[i] = Branchless.min(start[i], tailStart(link, start[j], duration[i], duration[j]));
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
      makespan = Math.max(makespan, end(j, finish[j]));
    }
    return makespan;
  }

  /** One step of {@link #earliestTimes}: settles an activity's times and passes them on. */
  public void placeEarliest(int j, long shortest, long longest, long[] start, long[] finish) {
    start[j] = Math.max(start[j], finish[j] - longest);
    finish[j] = Math.max(finish[j], start[j] + shortest);
    for (int link = firstOut[j]; link < firstOut[j + 1]; link++) {
      long[] held = toFinish[link] ? finish : start;
      long time = after(link, fromFinish[link] ? finish[j] : start[j]);
      held[head[link]] = Math.max(held[head[link]], time);
    }
  }

  /** The mirror image of {@link #earliestTimes}: times after which no choice is on time. */
  public void latestTimes(
      long[] shortest, long[] longest, long deadline, long[] start, long[] finish) {
    for (int j = size - 1; j >= 0; j--) {
      finish[j] = latestFinish(j, deadline);
      start[j] = finish[j];
      for (int link = firstOut[j]; link < firstOut[j + 1]; link++) {
        long[] held = fromFinish[link] ? finish : start;
        held[j] = Math.min(held[j], before(link, (toFinish[link] ? finish : start)[head[link]]));
      }
      finish[j] = Math.min(finish[j], start[j] + longest[j]);
      start[j] = Math.min(start[j], finish[j] - shortest[j]);
    }
  }
}
