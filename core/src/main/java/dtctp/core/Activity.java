package dtctp.core;

import java.util.LinkedHashSet;
import java.util.List;

/** An activity, the ids of those that must finish before it starts, and its modes. */
public record Activity(String id, List<String> predecessors, List<Mode> modes) {
  public Activity {
    if (id.isBlank()) {
      throw new InputException("an activity has no id; give each activity a name or number");
    }
    if (modes.isEmpty()) {
      throw new InputException(
          "activity '%s' has no mode; give it a duration and a cost".formatted(id));
    }
    predecessors = List.copyOf(new LinkedHashSet<>(predecessors));
    modes = List.copyOf(modes);
  }
}
