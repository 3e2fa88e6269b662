package dtctp.instances.outline;

import dtctp.core.Link;
import dtctp.core.Mode;
import java.util.List;

/**
 * A row of a table or a task of a schedule, as its file has it.
 *
 * @param parent the id of the summary that it stands under; empty at the top
 * @param modes of a summary, one for the cost that it has beyond its tasks, or none
 * @param links into it, from any kind of task
 */
public record RawTask(
    String id,
    String name,
    String parent,
    Kind kind,
    List<Mode> modes,
    List<Link> links,
    DateLimits dates,
    Standing standing) {
  public static final String INACTIVE_WARNING =
      "inactive tasks were given no duration and no cost, so they only pass their links on";

  /** What a task is to the project. */
  public enum Kind {
    ACTIVITY,
    INACTIVE,
    SUMMARY
  }

  public boolean isInactive() {
    return kind == Kind.INACTIVE;
  }

  public RawTask with(List<Mode> modes, List<Link> links, DateLimits dates) {
    return new RawTask(id, name, parent, kind, modes, links, dates, standing);
  }
}
