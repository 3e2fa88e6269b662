package dtctp.instances.internal.read;

import dtctp.core.InputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The warnings about one file: each once, and not so many that none is read. */
final class Warnings implements Consumer<String> {
  private static final int MOST = 20;

  private final Set<String> texts = new LinkedHashSet<>();

  final String file;

  Warnings(String file) {
    this.file = file;
  }

  @Override
  public void accept(String text) {
    if (texts.size() < MOST) {
      texts.add(text);
    } else if (!texts.contains(text)) {
      texts.add("further warnings are left out");
    }
  }

  /**
   * Adds the guesses that may be a fault's true cause, since warnings are lost with the project.
   */
  InputException explain(InputException fault) {
    Predicate<String> guess = text -> text.contains("--encoding") || text.contains("was skipped");
    String notes = String.join("\nnote: ", texts.stream().filter(guess).limit(2).toList());
    return notes.isEmpty()
        ? fault
        : new InputException(fault.getMessage() + "\nnote: " + notes, fault);
  }

  List<String> all(List<String> last) {
    return Stream.concat(texts.stream(), last.stream()).map(text -> file + ": " + text).toList();
  }
}
