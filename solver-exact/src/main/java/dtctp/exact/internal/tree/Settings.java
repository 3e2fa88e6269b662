package dtctp.exact.internal.tree;

import java.util.List;

/**
 * How a proof spends memory and time. Tests use it to put a small project through the steps that
 * only a large one needs.
 *
 * @param steps of the grids, from coarse to fine; empty to have them chosen
 * @param shortcuts whether the relaxation is rounded to a choice, and a subproblem with few choices
 *     left has them all priced; either could hide a false bound
 * @param linearFirst whether the tree waits until the linear proof has come to a halt
 * @param bytes for the working prices, and again for the stored ones
 */
public record Settings(List<Long> steps, boolean shortcuts, boolean linearFirst, long bytes) {
  /** Only a heap under 2 GiB changes these. */
  public static Settings defaults() {
    return new Settings(
        List.of(), true, false, Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8));
  }
}
