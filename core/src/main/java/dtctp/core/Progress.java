package dtctp.core;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The best objective and bound at a moment when one of them improved; null while there is none. */
public record Progress(
    double seconds, @Nullable BigDecimal objective, @Nullable BigDecimal bound) {}
