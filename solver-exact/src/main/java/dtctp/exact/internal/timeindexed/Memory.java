package dtctp.exact.internal.timeindexed;

/** How much the search keeps. Only a heap under 2 GiB changes it. */
final class Memory {
  /** For the anchors' positions, and as much again for the tree's nodes. */
  static final long STORED_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

  private Memory() {}
}
