package dtctp.campaigns.worker;

import dtctp.campaigns.store.CurveAnswers;
import dtctp.campaigns.store.ProcessorUse;
import dtctp.campaigns.store.TracePoint;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A worker's news of its run: one line on a socket, where no solver's output can get in between.
 *
 * @param points the improvements since the last event
 * @param modes those of the last point; empty if they have not changed
 * @param evaluations spent so far; null if none were counted
 * @param curve the answers of a curve that have improved since the last event
 */
public record WorkerEvent(
    Kind kind,
    double seconds,
    long work,
    List<TracePoint> points,
    List<Integer> modes,
    @Nullable BigDecimal claimedBound,
    @Nullable Long evaluations,
    @Nullable ProcessorUse processorUse,
    @Nullable CurveAnswers curve,
    String message) {

  /** The stages of a run in order, then the ways in which it ends. */
  public enum Kind {
    WARMING,
    STARTED,
    IMPROVED,
    MEASURED,
    /** The limit has passed with no answer. The message says why, in case the solver is killed. */
    UNANSWERED,
    /** The solver has ended, and its answers are being checked. */
    RETURNED,
    /** The solver has proven that there is no solution. */
    INFEASIBLE,
    DONE,
    INVALID,
    CRASHED,
    UNSUPPORTED,
    /** The run could not be set up, through no fault of the solver. */
    SETUP_FAILED
  }

  static WorkerEvent of(Kind kind, String message) {
    return new WorkerEvent(kind, 0, 0, List.of(), List.of(), null, null, null, null, message);
  }

  static WorkerEvent improved(
      List<TracePoint> points,
      List<Integer> modes,
      @Nullable BigDecimal claimedBound,
      @Nullable Long evaluations,
      CurveAnswers curve) {
    return new WorkerEvent(
        Kind.IMPROVED, 0, 0, points, modes, claimedBound, evaluations, null, curve, "");
  }

  static WorkerEvent measured(ProcessorUse use) {
    return new WorkerEvent(Kind.MEASURED, 0, 0, List.of(), List.of(), null, null, use, null, "");
  }

  static WorkerEvent returned(double seconds, long work) {
    return new WorkerEvent(
        Kind.RETURNED, seconds, work, List.of(), List.of(), null, null, null, null, "");
  }
}
