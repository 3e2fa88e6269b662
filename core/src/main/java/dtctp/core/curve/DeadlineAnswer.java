package dtctp.core.curve;

import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known at one deadline of a curve. It is only a claim until {@link CurveChecker} has
 * passed it.
 *
 * @param modes empty if there is no plan
 */
public record DeadlineAnswer(
    BigDecimal deadline,
    Status status,
    @Nullable BigDecimal objective,
    @Nullable BigDecimal bound,
    @Nullable BigDecimal makespan,
    List<Integer> modes) {}
