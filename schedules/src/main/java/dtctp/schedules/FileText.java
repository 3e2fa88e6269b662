package dtctp.schedules;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An XER or XML file as a tree of values that can be replaced where they stand. It is never
 * decoded: its structure is ASCII, so all other bytes pass through, whatever the code page.
 */
final class FileText {
  private static final Pattern XML_TOKEN =
      Pattern.compile(
          "(?s)<!--.*?-->|<\\?.*?\\?>|<!\\[CDATA\\[(?<data>.*?)]]>|\\s++|(?<text>[^<]*[^<\\s])"
              + "|<(?<end>/?)(?<tag>[^\\s/>]++)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");
  private static final Pattern XER_LINE = Pattern.compile("(?md)^%([TFR])\t([^\n]*?)\r?$");
  private static final Set<String> XER_TABLES =
      Set.of("CURRTYPE", "PROJECT", "PROJWBS", "TASK", "TASKRSRC");
  private static final Pattern AMOUNT =
      Pattern.compile(".*(_cnt|_qty|_cost|_per_hr|Duration|Cost|Units|PerTime|Percent)");

  final Node root = new Node("", 0);
  final boolean xer;

  private final byte[] bytes;
  private final int width;
  private final boolean bigEndian;
  private final String text;
  private final String decimalMark;
  private final Set<Node> edited = new LinkedHashSet<>();

  FileText(byte[] bytes, boolean xer) {
    this.bytes = bytes;
    this.xer = xer;
    // Past any byte order mark, the zeros of ASCII tell UTF-16 and UTF-32.
    long zeros = IntStream.range(4, 8).filter(k -> bytes[k] == 0).count();
    width = zeros == 3 ? 4 : zeros == 2 ? 2 : 1;
    bigEndian = bytes[4] == 0;
    char[] units = new char[bytes.length / width];
    for (int k = 0; k < units.length * width; k++) {
      int unit = (bytes[k] & 0xff) << shift(k % width);
      units[k / width] |= (char) (unit >>> 16 == 0 ? unit : 0xffff);
    }
    text = new String(units);
    if (xer) {
      readRows();
    } else {
      readElements();
    }
    decimalMark = decimalMark();
  }

  byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int done = 0;
    Comparator<Node> order = Comparator.<Node>comparingInt(n -> n.from).thenComparingInt(n -> n.to);
    for (Node node : edited.stream().sorted(order).toList()) {
      out.write(bytes, done, node.from * width - done);
      String edit = node.before + node.value() + node.after;
      for (int k = 0; k < edit.length() * width; k++) {
        out.write(edit.charAt(k / width) >> shift(k % width));
      }
      done = node.to * width;
    }
    out.write(bytes, done, bytes.length - done);
    return out.toByteArray();
  }

  /** Never with three decimals, which could be read as a group of thousands. */
  String number(double value) {
    BigDecimal plain =
        BigDecimal.valueOf(value).setScale(8, RoundingMode.HALF_UP).stripTrailingZeros();
    return plain.toPlainString().replace(".", decimalMark) + (plain.scale() == 3 ? "0" : "");
  }

  String date(LocalDateTime date) {
    return DateTimeFormatter.ofPattern(xer ? "uuuu-MM-dd HH:mm" : "uuuu-MM-dd'T'HH:mm:ss")
        .format(date);
  }

  private int shift(int place) {
    return 8 * (bigEndian ? width - 1 - place : place);
  }

  /** That of the file's own amounts, or else that of an XER file's currency. */
  private String decimalMark() {
    String[] header = text.substring(0, Math.max(0, text.indexOf('\n'))).strip().split("\t", -1);
    Stream<String> stated =
        root.all("CURRTYPE").stream()
            .filter(
                row -> header.length > 8 && row.get("curr_short_name").equalsIgnoreCase(header[8]))
            .map(row -> row.get("decimal_symbol"));
    Stream<String> used =
        root.tree()
            .filter(node -> AMOUNT.matcher(node.name).matches())
            .map(Node::value)
            .filter(value -> value.matches("-?\\d+[.,](\\d\\d?|\\d{4,})"));
    return Stream.concat(used, stated).findFirst().orElse(".").contains(",") ? "," : ".";
  }

  private void readRows() {
    String table = "";
    Node header = root;
    for (Matcher line = XER_LINE.matcher(text); line.find(); ) {
      if (line.group(1).equals("T")) {
        table = line.group(2).strip().toUpperCase(Locale.ROOT);
      } else if (XER_TABLES.contains(table)) {
        Node row = new Node(table, line.end(2));
        header = line.group(1).equals("F") ? row : header;
        row.header = header;
        int from = line.start(2);
        for (String value : line.group(2).split("\t", -1)) {
          int k = row.children.size();
          Node cell =
              new Node(
                  k < header.children.size()
                      ? header.children.get(k).name
                      : value.strip().toLowerCase(Locale.ROOT),
                  from);
          cell.to = from + value.length();
          row.children.add(cell);
          from = cell.to + 1;
        }
        if (line.group(1).equals("R")) {
          root.children.add(row);
        }
      }
    }
  }

  private void readElements() {
    Deque<Node> open = new ArrayDeque<>(List.of(root));
    for (Matcher token = XML_TOKEN.matcher(text); token.find(); ) {
      String tag = token.group("tag");
      String content = token.start("data") < 0 ? "text" : "data";
      if (token.start(content) >= 0) {
        open.element().from = token.start(content);
        open.element().to = token.end(content);
      } else if (tag != null) {
        boolean ends = !token.group("end").isEmpty();
        if (!ends) {
          Node node = new Node(tag.substring(tag.indexOf(':') + 1).intern(), token.start());
          node.prefix = tag.substring(0, tag.indexOf(':') + 1).intern();
          open.element().children.add(node);
          open.push(node);
        }
        if (ends || text.charAt(token.end() - 2) == '/') {
          open.pop().end = token.end();
        }
      }
    }
  }

  /**
   * An element, a row or a cell. Where a method takes names, they are separated by spaces, so that
   * one call serves a field under its names in both of P6's formats.
   */
  final class Node {
    final String name;
    private final List<Node> children = new ArrayList<>(0);
    private final int start;
    private int end;
    private int from;
    private int to;
    private String prefix = "";
    private String before = "";
    private String after = "";
    private @Nullable String replacement;
    private @Nullable Node header;

    private Node(String name, int start) {
      this.name = name;
      this.start = start;
      end = start;
      from = start;
      to = start;
    }

    List<Node> all(String names) {
      List<String> wanted = List.of(names.split(" ", -1));
      return children.stream().filter(child -> wanted.contains(child.name)).toList();
    }

    /** Empty if the field is absent. */
    String get(String names) {
      return all(names).stream().map(Node::value).findFirst().orElse("");
    }

    /** Zero if the field is absent or is no number. */
    double number(String names) {
      String value = get(names);
      String group = decimalMark.equals(",") ? "." : ",";
      boolean grouped = value.matches("[1-9]\\d{0,2}([" + group + "]\\d{3})+([.,]\\d+)?");
      String plain = (grouped ? value.replace(group, "") : value).replace(',', '.');
      return plain.matches("-?\\d*\\.?\\d+([eE][-+]?\\d\\d?)?") ? Double.parseDouble(plain) : 0;
    }

    @Nullable LocalDateTime date(String names) {
      String value = get(names).replace(' ', 'T');
      try {
        return LocalDateTime.parse(value.substring(0, Math.min(16, value.length())));
      } catch (DateTimeParseException e) {
        return null;
      }
    }

    /** Changes those of the fields that hold a value. */
    void update(String names, UnaryOperator<String> byName) {
      all(names).stream()
          .filter(field -> !field.value().isEmpty())
          .forEach(field -> field.replace(byName.apply(field.name)));
    }

    void set(String names, LocalDateTime date) {
      update(names, one -> date.equals(date(one)) ? get(one) : FileText.this.date(date));
    }

    void set(String names, double value) {
      update(
          names,
          one -> Math.abs(value - number(one)) < 1e-6 ? get(one) : FileText.this.number(value));
    }

    void add(String names, double change) {
      all(names).forEach(field -> set(field.name, number(field.name) + change));
    }

    void scale(String names, double ratio) {
      all(names).forEach(field -> set(field.name, number(field.name) * ratio));
    }

    /** Also fills or adds the field; a new element goes before the first that must follow it. */
    void put(String field, String value, Predicate<String> follows) {
      if (header != null && all(field).isEmpty()) {
        if (header.all(field).isEmpty()) {
          header.append(field).replace(field);
        }
        while (all(field).isEmpty()) {
          append(header.children.get(children.size()).name);
        }
      } else if (all(field).isEmpty()) {
        Stream<Node> later = children.stream().filter(child -> follows.test(child.name));
        int last = children.stream().mapToInt(child -> child.end).max().orElseThrow();
        children.add(new Node(field, later.mapToInt(child -> child.start).min().orElse(last)));
      }
      Node node = all(field).get(0);
      if (!xer && node.value().isEmpty()) {
        // The whole element is written anew, since it may be marked as nil.
        node.remove();
        node.before = "<" + prefix + field + ">";
        node.after = "</" + prefix + field + ">";
      }
      node.replace(value);
    }

    void remove() {
      from = start;
      to = end;
      replacement = "";
      edited.add(this);
    }

    private Node append(String field) {
      Node cell = new Node(field, end);
      cell.before = "\t";
      children.add(cell);
      edited.add(cell);
      return cell;
    }

    private void replace(String value) {
      if (!value.equals(value())) {
        replacement = value;
        edited.add(this);
      }
    }

    private String value() {
      return replacement == null ? text.substring(from, to).strip() : replacement;
    }

    private Stream<Node> tree() {
      return Stream.concat(Stream.of(this), children.stream().flatMap(Node::tree));
    }
  }
}
