package dtctp.exact.internal.network;

/**
 * One way to run a node. Variant {@code v} has two <i>options</i>: {@code 2 v} if it is critical,
 * and {@code 2 v + 1} if it is not. A node with one lane has only the first.
 *
 * @param place the mode's place among those that its activity keeps, shortest first
 * @param mode the mode's number in the scaled problem
 * @param cost what it costs above the activity's cheapest mode
 * @param firstStart with the last start, the stretch of time in which it can start
 */
public record Variant(
    int node,
    int place,
    int mode,
    long duration,
    long cost,
    long deviation,
    long criticalSlack,
    Form form,
    long firstStart,
    long lastStart) {
  static final long ANY_TIME = 1L << 60;

  /** What the variant claims about the earliest schedule of {@code slack}. */
  public enum Form {
    ORDINARY,
    /** It has no slack at all. */
    TIGHT,
    /** It is not critical, and finishes at its latest finish. */
    ABSORBING
  }

  /** A variant of a helper node, which costs nothing. */
  static Variant helper(int node, int place, long duration) {
    return new Variant(node, place, 0, duration, 0, 0, 0, Form.ORDINARY, -ANY_TIME, ANY_TIME);
  }

  /** A stretch of time over which a map between calendars adds the same. */
  static Variant piece(int node, long first, long last, long shift) {
    return new Variant(node, 0, 0, shift, 0, 0, 0, Form.ORDINARY, first, last);
  }

  public static boolean isCritical(int option) {
    return (option & 1) == 0;
  }

  public boolean absorbs() {
    return form == Form.ABSORBING;
  }

  /** The finishes that a start in this lane decides, as bits. An absorber's late one has both. */
  public int finishSlots(int lane) {
    int own = 1 << Port.slot(lane, Port.FINISH);
    if (!absorbs()) {
      return own;
    }
    return lane == 0 ? 0 : own | 1 << Port.slot(0, Port.FINISH);
  }

  /** The least value that this variant allows at a slot that is not a time. */
  public int low(int slot) {
    return switch (slot) {
      case Port.MODE -> place;
      case Port.TIGHT -> form == Form.TIGHT ? 1 : 0;
      default -> form == Form.ORDINARY ? 0 : 1;
    };
  }

  public int high(int slot) {
    return slot == Port.TIGHT_SUCCESSOR ? 1 : low(slot);
  }
}
