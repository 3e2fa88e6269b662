package dtctp.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Project;
import dtctp.instances.internal.read.Reading;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.Executable;

/** Reads files that tests spell out, and puts projects in a form that is easy to compare. */
final class Samples {
  static final String HEADER = "activity,predecessors,duration,cost\n";

  /** The outline of the project that the tests write in many forms. */
  static final String SHED =
      "[] 3:1200 2:1550.5 | [0] 5:700 4:900 3:1100 | [0] 2:40 | [1, 2] 1:3000";

  static final String SHED_CSV =
      HEADER + "P,,3,1200\nP,,2,1550.5\nQ,P,5,700\nQ,,4,900\nQ,,3,1100\nR,P,2,40\nS,Q R,1,3000\n";

  private Samples() {}

  /** The options are keys and values in turn. */
  static Reading read(byte[] bytes, String... options) {
    ReadOptions all = ReadOptions.defaults();
    for (int k = 0; k < options.length; k += 2) {
      all = all.with(options[k], options[k + 1]);
    }
    return Reading.of("site", bytes, all.settings);
  }

  static Reading read(String text, String... options) {
    return read(text.getBytes(UTF_8), options);
  }

  static String outline(String text, String... options) {
    return outline(read(text, options).project());
  }

  /** For each activity: its predecessors' places, then duration:cost~deviation of each mode. */
  static String outline(Project project) {
    List<String> ids = project.activities().stream().map(Activity::id).toList();
    return project.activities().stream()
        .map(
            activity ->
                activity.predecessors().stream().map(ids::indexOf).sorted().toList()
                    + modes(activity))
        .collect(Collectors.joining(" | "));
  }

  /** Each activity's id, a colon and its links as the plain file spells them. */
  static String links(String text, String... options) {
    return read(text, options).project().activities().stream()
        .map(
            activity ->
                activity.id()
                    + ":"
                    + activity.links().stream()
                        .map(Link::toString)
                        .collect(Collectors.joining(",")))
        .collect(Collectors.joining(" "));
  }

  static void assertRefused(Executable reading, String... parts) {
    String message = assertThrows(InputException.class, reading).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  static void assertWarns(Reading reading, String part) {
    assertTrue(
        reading.warnings().stream().anyMatch(text -> text.contains(part)),
        reading.warnings().toString());
  }

  private static String modes(Activity activity) {
    return activity.modes().stream()
        .map(
            mode ->
                " "
                    + mode.duration()
                    + ":"
                    + mode.cost()
                    + (mode.deviation().signum() > 0 ? "~" + mode.deviation() : ""))
        .collect(Collectors.joining());
  }
}
