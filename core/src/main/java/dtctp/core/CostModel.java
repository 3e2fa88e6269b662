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

  /**
   * Whether a later deadline can never cost more, nor a shorter and cheaper mode that delays no
   * other activity.
   */
  public boolean isMonotone() {
    return switch (this) {
      case NOMINAL, HAZIR1, HAZIR2 -> true;
      case HAZIR3, SLACK -> false;
    };
  }

  /** Whether the objective depends on which activities are critical. */
  public boolean usesCriticality() {
    return switch (this) {
      case NOMINAL, HAZIR1 -> false;
      case HAZIR2, HAZIR3, SLACK -> true;
    };
  }

  /** Whether a disruption can stretch an activity, and so move the later ones. */
  public boolean stretches() {
    return switch (this) {
      case NOMINAL, HAZIR1, HAZIR2, HAZIR3 -> false;
      case SLACK -> true;
    };
  }

  /**
   * The model's place in the order of cost, from 0. The same modes never cost less under a model of
   * higher rank, so a lower bound holds for all of those.
   */
  public int rank() {
    return switch (this) {
      case NOMINAL -> 0;
      case HAZIR2 -> 1;
      case SLACK -> 2;
      case HAZIR3 -> 3;
      case HAZIR1 -> 4;
    };
  }

  /** The name on the command line and in files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
