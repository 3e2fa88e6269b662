package dtctp.instances.outline;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Where the program that wrote a file has put a task, and how far its work has come.
 *
 * @param pinned whether its dates win over its links in that program
 * @param start the actual start, or else the planned one
 * @param resume the start of the work that remains
 */
public record Standing(
    @Nullable Actual actual,
    boolean pinned,
    @Nullable BigDecimal start,
    @Nullable BigDecimal resume,
    @Nullable BigDecimal finish) {
  public static final Standing UNKNOWN = new Standing(null, false, null, null, null);

  public boolean isDone() {
    return Actual.isDone(actual);
  }

  public boolean isBegun() {
    return actual != null && actual.finish() == null;
  }
}
