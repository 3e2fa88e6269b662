package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.LinkType;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A link as a cell spells it: the id at its other end, and a type if the cell names one. */
record WrittenLink(String id, @Nullable LinkType type, Lag lag) {
  /** A lag, with the folded word or the percent sign that follows its number. */
  record Lag(BigDecimal size, String unit) {
    static final Lag NONE = new Lag(BigDecimal.ZERO, "");
  }

  WrittenLink(String id) {
    this(id, null, Lag.NONE);
  }

  boolean isBare() {
    return type == null && lag.equals(Lag.NONE);
  }

  /** With the type and the lag of the columns beside it, which must not contradict its own. */
  WrittenLink with(WrittenLink marks) {
    Lag other = marks.lag;
    boolean bothUnits = !lag.unit.isEmpty() && !other.unit.isEmpty();
    boolean differ =
        lag.size.compareTo(other.size) != 0
            || (bothUnits && DurationUnit.named(lag.unit) != DurationUnit.named(other.unit));
    boolean bothLags = lag.size.signum() != 0 && other.size.signum() != 0;
    if ((type != null && marks.type != null && type != marks.type) || (bothLags && differ)) {
      throw new InputException(
          "the link with %s has two different types or lags in this row; correct one of them"
              .formatted(Text.shown(id)));
    }
    boolean own = lag.size.signum() != 0 && !(bothLags && lag.unit.isEmpty());
    return new WrittenLink(id, type != null ? type : marks.type, own ? lag : other);
  }
}
