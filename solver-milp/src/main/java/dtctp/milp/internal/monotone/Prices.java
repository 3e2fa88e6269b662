package dtctp.milp.internal.monotone;

/** All that a pass reads: the open starts, the ticks of each option, and both sets of messages. */
record Prices(Windows windows, long[] ticks, Messages forward, Messages backward) {
  /** A working copy of where the subproblem stands; its first pass must run forward. */
  static Prices of(Subproblem problem) {
    return new Prices(
        problem.windows,
        problem.ticks,
        new Messages(problem.windows, true),
        problem.messages.on(problem.windows));
  }
}
