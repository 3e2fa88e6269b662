package dtctp.exact.internal.subsearch;

import dtctp.core.Search;

/** Counts the work on bounds, and ends it when the search is over. */
public final class Meter {
  private final Search search;
  private final boolean spending;
  private long units;
  private long effort;

  /** Abandons the step in hand. Bounds are reported only between steps, so none is half made. */
  public static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Over() {
      super(null, null, false, false);
    }
  }

  public Meter(Search search) {
    this(search, true);
  }

  private Meter(Search search, boolean spending) {
    this.search = search;
    this.spending = spending;
  }

  /** A meter for another thread, whose work the search spends only when it is settled. */
  public Meter onCredit() {
    return new Meter(search, false);
  }

  public void settle(Meter onCredit) {
    for (long unit = 0; unit < onCredit.units; unit++) {
      poll();
      count(onCredit.effort / onCredit.units);
    }
  }

  /**
   * About how many nanoseconds all that work took: a measure of time that is the same in every run.
   */
  public long effort() {
    return effort;
  }

  /** Counts one unit of the search's work. */
  public void count(long nanoseconds) {
    if (spending) {
      search.spend(1);
    }
    units++;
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
