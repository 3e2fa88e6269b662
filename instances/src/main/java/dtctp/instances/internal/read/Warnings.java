package dtctp.instances.internal.read;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The warnings about one file: each once, and only a few of a kind, so that none hides another. */
final class Warnings implements Consumer<String> {
  private static final int MOST_ALIKE = 5;
  private static final Pattern PARTICULARS = Pattern.compile("'.*'|[\\d.]+");
  private static final Pattern MAY_CAUSE_FAULT =
      Pattern.compile("--encoding|was skipped|formulas|table lacks");

  private final Set<String> texts = new LinkedHashSet<>();
  private final Map<String, Integer> countOfKind = new HashMap<>();
  final String file;

  Warnings(String file) {
    this.file = file;
  }

  @Override
  public void accept(String text) {
    if (!texts.contains(text)) {
      int count = countOfKind.merge(PARTICULARS.matcher(text).replaceAll(""), 1, Integer::sum);
      if (count <= MOST_ALIKE + 1) {
        texts.add(
            count <= MOST_ALIKE ? text : text + " (and any more of this kind are not listed)");
      }
    }
  }

  /**
   * The lines for a refusal: what may be its true cause, since warnings are lost with the project.
   */
  String notes() {
    return texts.stream()
        .filter(MAY_CAUSE_FAULT.asPredicate())
        .limit(3)
        .map(text -> "\nnote: " + text)
        .collect(joining());
  }

  List<String> all() {
    return texts.stream().map(text -> file + ": " + text).toList();
  }
}
