package dtctp.cli;

import dtctp.core.InputException;
import dtctp.instances.planner.PlannerInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The value of {@code --modes}. */
final class ModeList {
  private ModeList() {}

  /**
   * The milestones that hold a schedule's dates may be left out, since a range of durations can add
   * some.
   */
  static List<Integer> parse(String text, PlannerInput input) {
    List<Integer> modes =
        new ArrayList<>(
            Arrays.stream(text.strip().split("\\s*,\\s*|\\s+", -1)).map(ModeList::mode).toList());
    int own =
        input
            .schedule()
            .map(file -> file.ownModes().activities().size())
            .orElse(input.project().size());
    while (modes.size() >= own && modes.size() < input.project().size()) {
      modes.add(1);
    }
    return modes;
  }

  private static int mode(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new InputException(
          "'%s' in --modes is not a mode number; give a list such as 1,3,2".formatted(text), e);
    }
  }
}
