package dtctp.exact.internal.network;

import java.util.BitSet;

/**
 * What a subproblem still allows: options, and the starts of each placement. Restrictions take full
 * effect in {@link #propagate}, after which each port's window is the hull of its placements.
 */
public final class Windows {
  static final int NEVER = 1 << 29;

  public final TimeGrid grid;

  /** By placement, both ends included; it is closed if they cross. */
  public final int[] from;

  public final int[] to;

  /** By port, both ends included. */
  public final int[] first;

  public final int[] last;

  final boolean[] open;

  /** The places in the network's order of the nodes that have changed. */
  final BitSet changed = new BitSet();

  /** Everything that the dates allow. */
  public Windows(TimeGrid grid) {
    TimeNetwork network = grid.network;
    this.grid = grid;
    from = new int[grid.duration.length];
    to = new int[from.length];
    first = new int[Port.SLOTS * network.nodes];
    last = new int[first.length];
    open = new boolean[network.options()];
    for (int v = 0; v < network.variants.length; v++) {
      openVariant(v);
    }
    for (int port = 0; port < first.length; port++) {
      boolean isTime = Port.isTime(port);
      first[port] = -NEVER;
      last[port] = isTime && Port.node(port) < network.problem.size ? grid.horizon : NEVER;
    }
    changed.set(0, network.nodes);
  }

  public Windows(Windows other) {
    grid = other.grid;
    from = other.from.clone();
    to = other.to.clone();
    first = other.first.clone();
    last = other.last.clone();
    open = other.open.clone();
    changed.or(other.changed);
  }

  /** The same on another aligned grid, whose step divides this one's. */
  public Windows refined(TimeGrid finer) {
    Windows fine = new Windows(finer);
    int factor = (int) (grid.step / finer.step);
    for (int option = 0; option < open.length; option++) {
      if (!open[option]) {
        fine.forbid(option);
      }
    }
    for (int p = 0; p < from.length; p++) {
      int first = firstStart(p & ~1);
      int last = lastStart(p & ~1);
      boolean closed = first > last;
      fine.clip(p, closed ? NEVER : first * factor, closed ? -NEVER : (last + 1) * factor - 1);
    }
    return fine;
  }

  private void openVariant(int v) {
    Variant variant = grid.network.variants[v];
    int lanes = grid.network.lanesOf(variant.node());
    long[] range = grid.network.startRange[variant.node()];
    open[2 * v] = !variant.absorbs();
    open[2 * v + 1] = lanes == 2 && variant.form() != Variant.Form.TIGHT;
    for (int lane = 0; lane < lanes; lane++) {
      int down = grid.placement(v, lane);
      from[down] = from[down + 1] = grid.down(Math.max(variant.firstStart(), range[2 * lane]));
      to[down] = grid.last(Math.min(variant.lastStart(), range[2 * lane + 1]));
      to[down + 1] = grid.fraction[down / 2] > 0 ? to[down] : -NEVER;
    }
  }

  public boolean allows(int option) {
    return open[option];
  }

  public boolean allowsVariant(int variant) {
    return open[2 * variant] || open[2 * variant + 1];
  }

  public void forbid(int option) {
    if (open[option]) {
      open[option] = false;
      touch(grid.network.variants[option / 2].node());
    }
  }

  public void restrictPort(int port, int earliest, int latest) {
    if (earliest > first[port] || latest < last[port]) {
      first[port] = Math.max(first[port], earliest);
      last[port] = Math.min(last[port], latest);
      touch(Port.node(port));
    }
  }

  public void restrictPlacement(int placement, int earliest, int latest) {
    if (clip(placement, earliest, latest)) {
      touch(grid.network.variants[placement / (2 * grid.network.lanes)].node());
    }
  }

  /** Says whether an open placement lost a start. */
  boolean clip(int placement, int earliest, int latest) {
    if (from[placement] > to[placement]
        || (earliest <= from[placement] && latest >= to[placement])) {
      return false;
    }
    from[placement] = Math.max(from[placement], earliest);
    to[placement] = Math.min(to[placement], latest);
    return true;
  }

  /** The first start of a variant in a lane, given its placement that rounds down. */
  public int firstStart(int down) {
    int up = down + 1;
    return Math.min(
        from[down] <= to[down] ? from[down] : NEVER, from[up] <= to[up] ? from[up] : NEVER);
  }

  public int lastStart(int down) {
    int up = down + 1;
    return Math.max(
        from[down] <= to[down] ? to[down] : -NEVER, from[up] <= to[up] ? to[up] : -NEVER);
  }

  /** Draws the consequences of all restrictions; false if no choice is left. */
  public boolean propagate() {
    return new Propagation(this).run();
  }

  /** How many starts all placements have between them. */
  public long starts() {
    long starts = 0;
    for (int v = 0; v < grid.network.variants.length; v++) {
      int placements =
          allowsVariant(v) ? 2 * grid.network.lanesOf(grid.network.variants[v].node()) : 0;
      for (int p = grid.placement(v, 0), end = p + placements; p < end; p++) {
        starts += Math.max(0, to[p] - from[p] + 1);
      }
    }
    return starts;
  }

  public long bytes() {
    return 8L * (from.length + first.length) + open.length;
  }

  private void touch(int node) {
    changed.set(grid.network.place[node]);
  }
}
