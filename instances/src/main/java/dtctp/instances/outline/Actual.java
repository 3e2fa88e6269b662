package dtctp.instances.outline;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** When an activity did start and, if it is done, finish. */
public record Actual(LocalDateTime start, @Nullable LocalDateTime finish) {}
