package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An activity-on-arrow network. Each row runs from one event to another, and follows the arrows
 * that end where it starts. A dummy arrow only passes that order on, so it becomes no activity.
 */
final class ArrowNetwork {
  /** The events at the two ends of an arrow. */
  record Arrow(String from, String to) {
    @Override
    public String toString() {
      return from + "-" + to;
    }
  }

  private static final String EVENT = "([\\p{L}\\d]{1,12}?)(?:\\.0)?";
  private static final Pattern BOTH =
      Pattern.compile(
          "(?:[^(]*\\(|\\[)? ?%s(?: ?(?:-+>?|[–—−→>,;]) ?| to )%1$s ?[)\\]]?(?: ?\\([^)]*\\))?"
              .formatted(EVENT));
  private static final String NODE = "(node|event|vertex|nodo|evento|knoten)";
  private static final Pattern FROM =
      names(
          "i|from|start|starting|begin|beginning|initial|tail|source|origin",
          "preceding|predecessor");
  private static final Pattern TO =
      names(
          "j|to|end|ending|finish|final|terminal|head|target|destination", "succeeding|successor");

  private final List<Column> ends;
  private final Map<String, Arrow> ofActivity = new LinkedHashMap<>();
  private final Map<String, List<String>> endingAt = new HashMap<>();
  private final Map<String, List<String>> dummiesInto = new HashMap<>();
  private final Map<String, List<Link>> linksAt = new HashMap<>();
  private long count;

  ArrowNetwork(Header header) {
    this.ends = header.all(ColumnRole.FROM_NODE, ColumnRole.TO_NODE);
  }

  /** Finds the columns of events, if the names or the cells show any. */
  static void recognise(Header header, RowSample sample, Consumer<String> warnings) {
    if (header.has(ColumnRole.FROM_NODE)
        || header.links().stream()
            .anyMatch(link -> link.isStated() || !(isNamed(FROM, link) || isNamed(TO, link)))) {
      return;
    }
    List<Column> free =
        header.columns().stream()
            .filter(column -> !column.isStated() && !column.role().isNumeric())
            .limit(30)
            .toList();
    List<List<Column>> choices = new ArrayList<>();
    for (Column from : free.stream().filter(column -> isNamed(FROM, column)).toList()) {
      free.stream().filter(to -> isNamed(TO, to)).forEach(to -> choices.add(List.of(from, to)));
    }
    int named = choices.size();
    for (int k = 0; k < free.size(); k++) {
      choices.add(List.of(free.get(k)));
      if (k > 0 && free.get(k - 1).isOpen() && free.get(k).isOpen()) {
        choices.add(free.subList(k - 1, k + 1));
      }
    }
    for (int k = 0; k < choices.size(); k++) {
      List<Column> ends = choices.get(k);
      if (formNetwork(ends, header, sample, k < named || ends.size() == 1)
          && (k < named || !hasLinksBeside(ends, header, sample))) {
        String names = ends.stream().map(Column::toString).collect(Collectors.joining(" and "));
        warnings.accept(
            "the activities were read as arrows between the events in %s; dummy arrows only link the others"
                .formatted(names));
        header.assign(ends.get(0), ColumnRole.FROM_NODE);
        ends.stream().skip(1).forEach(to -> header.assign(to, ColumnRole.TO_NODE));
        return;
      }
    }
  }

  boolean isIn(TableRow row) {
    return arrow(row, ends) != null;
  }

  /** The row's arrow; null if it gives no event. */
  @Nullable Arrow of(TableRow row) {
    Arrow arrow = row.givesAny(ends) ? arrow(row, ends) : null;
    if (arrow == null && row.givesAny(ends)) {
      throw new InputException(
          "the row names no two events in %s; give where its arrow starts and ends, as in 1-2"
              .formatted(ends));
    }
    return arrow;
  }

  void addDummy(Arrow arrow) {
    dummiesInto.computeIfAbsent(arrow.to, event -> new ArrayList<>()).add(arrow.from);
  }

  /** Notes the arrow of one of an activity's rows. Only its first row needs one. */
  void add(String id, @Nullable Arrow arrow) {
    Arrow known = ofActivity.get(id);
    if (known == null && arrow != null) {
      ofActivity.put(id, arrow);
      endingAt.computeIfAbsent(arrow.to, event -> new ArrayList<>()).add(id);
    } else if (known == null || (arrow != null && !arrow.equals(known))) {
      throw new InputException(
          "activity %s needs one arrow; give its two events in %s, and each arrow its own id"
              .formatted(Text.shown(id), ends));
    }
  }

  List<Link> into(String id) {
    List<Link> links =
        linksAt.computeIfAbsent(Objects.requireNonNull(ofActivity.get(id)).from, this::linksAt);
    count += links.size();
    SizeLimits.require(count, SizeLimits.LINKS, "links");
    return links;
  }

  private List<Link> linksAt(String event) {
    Set<String> reached = new HashSet<>(Set.of(event));
    Deque<String> open = new ArrayDeque<>(reached);
    List<Link> links = new ArrayList<>();
    while (!open.isEmpty()) {
      String at = open.remove();
      endingAt.getOrDefault(at, List.of()).forEach(id -> links.add(Link.after(id)));
      dummiesInto.getOrDefault(at, List.of()).stream().filter(reached::add).forEach(open::add);
    }
    return links;
  }

  private static boolean hasLinksBeside(List<Column> ends, Header header, RowSample sample) {
    Header rest = header.copy();
    ends.forEach(end -> rest.set(end.unread()));
    return new IdColumns(rest, sample, warning -> {}).findsLinks();
  }

  /** Arrows must meet. Without names to go by, they must also have one start and one end. */
  private static boolean formNetwork(
      List<Column> ends, Header header, RowSample sample, boolean hinted) {
    List<TableRow> rows = sample.data().filter(row -> row.givesAny(ends)).toList();
    List<Arrow> arrows =
        rows.stream().map(row -> arrow(row, ends)).filter(Objects::nonNull).toList();
    Set<String> starts = arrows.stream().map(Arrow::from).collect(Collectors.toSet());
    Set<String> stops = arrows.stream().map(Arrow::to).collect(Collectors.toSet());
    long inner = starts.stream().filter(stops::contains).count();
    // In a column of links such as "1, 2", the first activity has none.
    boolean filled =
        (hinted && ends.size() == 2)
            || sample.data().limit(1).allMatch(row -> arrow(row, ends) != null);
    return filled
        && arrows.size() >= rows.size() - 1
        && inner > 0
        && inner < Math.min(starts.size(), stops.size())
        && (hinted || (starts.size() == inner + 1 && stops.size() == inner + 1))
        && !(ends.size() == 2 && sample.areStartAndFinish(ends.get(0), ends.get(1), header));
  }

  private static @Nullable Arrow arrow(TableRow row, List<Column> ends) {
    Matcher both =
        BOTH.matcher(ends.stream().map(row::text).map(Text::fold).collect(Collectors.joining("-")));
    return both.matches() && !both.group(1).equals(both.group(2))
        ? new Arrow(both.group(1), both.group(2))
        : null;
  }

  private static boolean isNamed(Pattern names, Column column) {
    return names.matcher(Text.key(column.name())).matches();
  }

  private static Pattern names(String alone, String withNode) {
    return Pattern.compile(
        "(%1$s)%3$s?[ij]?|(%2$s)%3$s[ij]?|%3$s(%1$s)".formatted(alone, withNode, NODE));
  }
}
