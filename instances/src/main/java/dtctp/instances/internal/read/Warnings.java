package dtctp.instances.internal.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The warnings about one file: each once, and not so many that none is read. */
final class Warnings implements Consumer<String> {
  private static final int MOST = 20;

  private final Set<String> texts = new LinkedHashSet<>();

  @Override
  public void accept(String text) {
    if (texts.size() < MOST) {
      texts.add(text);
    } else if (!texts.contains(text)) {
      texts.add("further warnings are left out");
    }
  }

  List<String> about(String file, Stream<String> last) {
    return Stream.concat(texts.stream(), last).map(text -> file + ": " + text).toList();
  }
}
