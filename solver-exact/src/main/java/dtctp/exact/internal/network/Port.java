package dtctp.exact.internal.network;

/**
 * The numbering of a node's variables. Each lane has a start and a finish; lane 0 of a node with
 * two is the earliest schedule and lane 1 the latest. The further slots describe the variant.
 */
public final class Port {
  public static final int START = 0;
  public static final int FINISH = 1;

  /** The place of its mode. This is the first slot that is not a time. */
  public static final int MODE = 4;

  /** One if it claims to have no slack at all. */
  public static final int TIGHT = 5;

  /** One if a successor claims that. */
  public static final int TIGHT_SUCCESSOR = 6;

  public static final int SLOTS = 7;

  private Port() {}

  public static int of(int node, int slot) {
    return SLOTS * node + slot;
  }

  public static int slot(int lane, int end) {
    return 2 * lane + end;
  }

  public static int node(int port) {
    return port / SLOTS;
  }

  public static boolean isTime(int port) {
    return slotOf(port) < MODE;
  }

  public static int slotOf(int port) {
    return port % SLOTS;
  }
}
