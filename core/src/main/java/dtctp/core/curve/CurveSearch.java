package dtctp.core.curve;

import dtctp.core.Search;
import dtctp.core.solving.Shares;
import java.util.function.Consumer;

/**
 * A curve that is being improved.
 *
 * @param clock has the limits on the time and work for all deadlines together, and holds no answers
 * @param stall the stall limit for each deadline
 */
public record CurveSearch(Curve curve, Search clock, long stall) {
  /** Whether a limit is reached, or nothing is left to prove. */
  public boolean isOver() {
    return clock.isOver() || curve.openCount() == 0;
  }

  /** The work that may pass without a gain at any deadline. */
  public long patience() {
    return (long) ((double) stall * (curve.last + 1));
  }

  /** Whether there is time or work to share out. */
  public boolean isLimited() {
    return Double.isFinite(clock.remainingSeconds()) || clock.limits().work() < Long.MAX_VALUE;
  }

  /** Lends a share of what is left, and at most so much work. */
  public void lend(double share, long mostWork, Consumer<CurveSearch> task) {
    if (!isOver()) {
      Search part = clock.step(clock.problem(), Shares.ofWhatIsLeft(clock, share, mostWork));
      task.accept(new CurveSearch(curve, part, stall));
      clock.spend(part.workSpent());
    }
  }
}
