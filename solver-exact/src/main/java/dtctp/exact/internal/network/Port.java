package dtctp.exact.internal.network;

/**
 * The numbering of a node's variables. Each lane has a start and a finish; lane 0 of a node with
 * two is the earliest schedule and lane 1 the latest. The last slot is the place of the node's
 * mode.
 */
public final class Port {
  public static final int START = 0;
  public static final int FINISH = 1;
  public static final int MODE = 4;
  public static final int SLOTS = 5;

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

  public static int slotOf(int port) {
    return port % SLOTS;
  }
}
