package dtctp.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The template of {@code report.html}, with its style and scripts inside it. */
final class PageTemplate {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z/-]+)}}");

  private final Map<String, StringBuilder> slots = new HashMap<>();

  PageTemplate() {
    fill("style", resource("report.css"));
    fill("script", resource("report.js"));
    fill("echarts", resource("/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js"));
  }

  /** Adds markup to a slot of the template. A slot that gets none stays empty. */
  void fill(String slot, String markup) {
    slots.computeIfAbsent(slot, empty -> new StringBuilder()).append(markup);
  }

  /** One pass, so that a name which looks like a slot is never taken for one. */
  String html() {
    return SLOT.matcher(resource("report.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.toString(slots.get(slot.group(1)), "")));
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(PageTemplate.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
