package dtctp.output.text;

import dtctp.core.io.Resources;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An HTML page with slots such as {@code {{title}}}, and with its style and script inside it. */
public final class PageTemplate {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z/-]+)}}");

  private final String template;
  private final Map<String, StringBuilder> slots = new HashMap<>();

  /** Takes the name that its {@code .html}, {@code .css} and {@code .js} have beside a class. */
  public PageTemplate(Class<?> owner, String name) {
    template = Resources.text(owner, name + ".html");
    fill("style", Resources.text(owner, name + ".css"));
    fill("script", Resources.text(owner, name + ".js"));
  }

  /** Adds markup to a slot of the template. A slot that gets none stays empty. */
  public PageTemplate fill(String slot, String markup) {
    slots.computeIfAbsent(slot, empty -> new StringBuilder()).append(markup);
    return this;
  }

  /** One pass, so that a name which looks like a slot is never taken for one. */
  public String html() {
    return SLOT.matcher(template)
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.toString(slots.get(slot.group(1)), "")));
  }
}
