package dtctp.instances.outline;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** When an activity did start and, if it is done, finish. */
public record Actual(LocalDateTime start, @Nullable LocalDateTime finish) {
  /** Null stands for work that has not begun. */
  public static boolean isDone(@Nullable Actual actual) {
    return actual != null && actual.finish != null;
  }
}
