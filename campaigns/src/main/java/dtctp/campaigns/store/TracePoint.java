package dtctp.campaigns.store;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The best objective and bound at a moment when one of them improved; null while there is none.
 *
 * @param evaluations how many the run had spent; null if none were counted
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"seconds", "objective", "bound", "evaluations"})
public record TracePoint(
    double seconds,
    @Nullable BigDecimal objective,
    @Nullable BigDecimal bound,
    @SinceFormat(3) @Nullable Long evaluations) {}
