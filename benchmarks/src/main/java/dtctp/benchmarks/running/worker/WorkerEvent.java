package dtctp.benchmarks.running.worker;

import dtctp.core.Progress;
import java.util.List;

/**
 * A worker's news of its job: one line on a socket, where no solver's output can get in between.
 *
 * @param points the improvements since the last event
 * @param modes those of the last point; empty if they have not changed
 */
public record WorkerEvent(
    Kind kind,
    double seconds,
    long work,
    List<Progress> points,
    List<Integer> modes,
    String message) {

  /** The stages of a job in order, then the ways in which it ends. */
  public enum Kind {
    WARMING,
    STARTED,
    IMPROVED,
    /** The solver has ended, and its answers are being checked. */
    RETURNED,
    DONE,
    INVALID,
    CRASHED,
    /** The job could not be set up, through no fault of the solver. */
    REFUSED
  }

  public static WorkerEvent of(Kind kind, String message) {
    return new WorkerEvent(kind, 0, 0, List.of(), List.of(), message);
  }

  static WorkerEvent returned(double seconds, long work) {
    return new WorkerEvent(Kind.RETURNED, seconds, work, List.of(), List.of(), "");
  }
}
