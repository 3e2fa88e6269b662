package dtctp.exact.internal.subsearch;

import dtctp.core.Search;

/** Counts the work on bounds, and ends it when the search is over. */
public final class Meter {
  private final Search search;
  private long effort;

  /** Abandons the step in hand. Bounds are reported only between steps, so none is half made. */
  public static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Over() {
      super(null, null, false, false);
    }
  }

  public Meter(Search search) {
    this.search = search;
  }

  /**
   * About how many nanoseconds all that work took: a measure of time that is the same in every run.
   */
  public long effort() {
    return effort;
  }

  /** Counts one unit of the search's work. */
  public void count(long nanoseconds) {
    search.spend(1);
    effort += nanoseconds;
  }

  public boolean isOver() {
    return search.isOver();
  }

  public void poll() {
    if (isOver()) {
      throw new Over();
    }
  }
}
