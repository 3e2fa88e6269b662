package dtctp.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** What gamma disruptions add to the sum of the nominal costs. */
public enum CostModel {
  /** Nothing. */
  NOMINAL,
  /** The gamma largest deviations. */
  HAZIR1,
  /** The gamma largest deviations among the critical activities. */
  HAZIR2,
  /** As {@link #HAZIR2}; what is left of gamma takes the largest among the others. */
  HAZIR3,
  /** Critical activities pay; when none is left, another absorbs a disruption with its slack. */
  SLACK;

  /** The model with this command-line name, in any case. */
  public static CostModel named(String name) {
    for (CostModel model : values()) {
      if (model.name().equalsIgnoreCase(name.strip())) {
        return model;
      }
    }
    throw new InputException(
        "unknown model '%s'; choose one of %s"
            .formatted(
                name,
                Arrays.stream(values())
                    .map(CostModel::toString)
                    .collect(Collectors.joining(", "))));
  }

  /** Whether a shorter, cheaper mode or a later deadline can never cost more. */
  public boolean isMonotone() {
    return this != HAZIR3 && this != SLACK;
  }

  /** The name on the command line and in files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
