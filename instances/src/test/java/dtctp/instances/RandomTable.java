package dtctp.instances;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random project, and its cells in a random layout with random names and spellings. */
final class RandomTable {
  private enum Layout {
    LONG,
    WIDE,
    PAIRS,
    LISTS,
    CRASH
  }

  final Project project;

  /** The header, and then the rows of each activity. */
  final List<List<String>> rows = new ArrayList<>();

  /** For each row after the header, the place of its activity. */
  final List<Integer> owners = new ArrayList<>();

  private final Random random;
  private final Layout layout;
  private final String separator;
  private final boolean decimalComma;
  private final String time;
  private final String money;

  RandomTable(Random random) {
    this.random = random;
    layout = pick(Layout.values());
    separator = pick(",", ";", "\t", "|");
    decimalComma = separator.equals(";") && random.nextBoolean();
    time = pick("%s", "%s", "%s days", "%sd");
    money = pick("%s", "%s", "$%s", "%s €");
    project = project();
    boolean forward = project.isPlain() && random.nextInt(4) == 0;
    List<String> header =
        new ArrayList<>(List.of(pick("activity", "ID", "Task", "Code", "Vorgang")));
    header.add(
        forward
            ? pick("Successors", "Followed by")
            : pick("predecessors", "Depends on", "Pred", "Immediate Predecessors", "Poprzedniki"));
    header.addAll(
        switch (layout) {
          case LONG, LISTS ->
              List.of(
                  pick("duration", "Time", "Days", "Dauer"), pick("cost", "Direct Cost", "Price"));
          case WIDE ->
              List.of(
                  pick("D1,C1,D2,C2,D3,C3", "Duration 1,Cost 1,Duration 2,Cost 2,Duration 3,Cost 3")
                      .split(","));
          case PAIRS -> List.of(pick("Options", "Modes (duration, cost)"));
          case CRASH ->
              List.of(
                  pick("Normal time,Normal cost,Crash time,Crash cost", "NT,NC,CT,CC").split(","));
        });
    rows.add(header);
    String between = pick(" ", ", ", ",", "; ");
    String none = pick("", "-", "none");
    boolean repeatsIds = random.nextBoolean();
    for (Activity activity : project.activities()) {
      String links =
          String.join(
              between,
              forward
                  ? successors(activity)
                  : activity.links().stream().map(Link::toString).toList());
      boolean first = true;
      for (List<String> numbers : numbers(activity.modes())) {
        List<String> row =
            new ArrayList<>(
                List.of(
                    first || repeatsIds ? activity.id() : "",
                    !first ? "" : links.isEmpty() ? none : links));
        row.addAll(numbers);
        row.addAll(Collections.nCopies(header.size() - row.size(), ""));
        rows.add(row);
        owners.add(project.activities().indexOf(activity));
        first = false;
      }
    }
  }

  /** The rows as a file, with the columns in any order. */
  byte[] file() {
    long order = random.nextLong();
    List<List<String>> shuffled = rows.stream().<List<String>>map(ArrayList::new).toList();
    shuffled.forEach(row -> Collections.shuffle(row, new Random(order)));
    String title = pick("", "", "Site plan\n\n");
    if (random.nextInt(8) == 0) {
      String cells =
          shuffled.stream().map(row -> String.join("|", row)).collect(Collectors.joining("\n"));
      return Xlsx.of(Xlsx.sheet(title + cells, ""));
    }
    return (title + text(shuffled))
        .replace("\n", pick("\n", "\r\n"))
        .getBytes(pick(UTF_8, UTF_8, UTF_16));
  }

  String text(List<List<String>> cells) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : cells) {
      text.append(
          row.stream()
              .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
              .collect(Collectors.joining(separator, "", "\n")));
    }
    return text.toString();
  }

  private Project project() {
    IntFunction<String> id =
        pick(
            j -> "" + (j + 1),
            j -> Character.toString('A' + j),
            j -> "A10" + j + "0",
            j -> "1." + (j + 5),
            j -> "Dig " + (char) ('a' + j));
    boolean typed = random.nextBoolean();
    List<Activity> activities = new ArrayList<>();
    for (int j = 0, size = 3 + random.nextInt(7); j < size; j++) {
      List<Link> links = new ArrayList<>();
      for (int i = 0, sure = random.nextInt(Math.max(1, j)); i < j; i++) {
        if (i == sure || random.nextInt(4) == 0) {
          links.add(
              typed
                  ? new Link(
                      id.apply(i),
                      pick(LinkType.values()),
                      BigDecimal.valueOf(random.nextInt(5) - 1))
                  : Link.after(id.apply(i)));
        }
      }
      activities.add(new Activity(id.apply(j), List.of(), modes()).withLinks(links));
    }
    return Project.of(activities);
  }

  /** Each a day shorter and evenly dearer, which every layout can say. */
  private List<Mode> modes() {
    int normal = 3 + random.nextInt(20);
    BigDecimal cost = BigDecimal.valueOf(5_000 + 25 * random.nextInt(20_000), 2);
    BigDecimal slope = BigDecimal.valueOf(1 + random.nextInt(400));
    return IntStream.range(0, 1 + random.nextInt(3))
        .mapToObj(
            k ->
                new Mode(
                    BigDecimal.valueOf(normal - k),
                    cost.add(slope.multiply(BigDecimal.valueOf(k))),
                    BigDecimal.ZERO))
        .toList();
  }

  private List<List<String>> numbers(List<Mode> modes) {
    List<String> times = modes.stream().map(mode -> time.formatted(mode.duration())).toList();
    List<String> costs =
        modes.stream()
            .map(mode -> money.formatted(mode.cost()).replace('.', decimalComma ? ',' : '.'))
            .toList();
    List<List<String>> pairs =
        IntStream.range(0, modes.size())
            .mapToObj(k -> List.of(times.get(k), costs.get(k)))
            .toList();
    int last = modes.size() - 1;
    return switch (layout) {
      case LONG -> pairs;
      case WIDE -> List.of(pairs.stream().flatMap(List::stream).toList());
      case PAIRS ->
          List.of(
              List.of(
                  pairs.stream()
                      .map(pair -> "(" + String.join(", ", pair) + ")")
                      .collect(Collectors.joining(" "))));
      case LISTS -> List.of(List.of(String.join("; ", times), String.join("; ", costs)));
      case CRASH -> List.of(List.of(times.get(0), costs.get(0), times.get(last), costs.get(last)));
    };
  }

  private List<String> successors(Activity activity) {
    return project.activities().stream()
        .filter(other -> other.predecessors().contains(activity.id()))
        .map(Activity::id)
        .toList();
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
