package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Role;
import dtctp.instances.internal.table.Row;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The notation of scheduling tools for links. Only finish-to-start without a lag is a link here.
 */
final class LinkKinds {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?i)(?<=[^\\s,;]) ?[(:]?FS(?: ?[+-] ?0+(?:\\.0+)? ?[a-z%]*+)?\\)?(?=[\\s,;]|$)");
  private static final Pattern OTHER =
      Pattern.compile("(?:(?<=[^,;])(?<![,;] )(SS|FF|SF)|(?<=\\d)(ss|ff|sf))(?!\\p{L})");
  private static final Pattern LAG =
      Pattern.compile("(?i)FS ?[+-] ?\\d|[^\\s,;] ?\\+ ?\\d|\\d ?- ?\\d+ ?[dwh]");
  private static final Pattern OTHER_TYPE =
      Pattern.compile(
          "\\b(ss|ff|sf|start\\W*(to)?\\W*(start|finish)|finish\\W*(to)?\\W*finish)\\b|fs ?[+-] ?[1-9]");
  private static final Pattern NOT_ZERO = Pattern.compile("(\\P{L}*|.*[+-] ?[0.,]*)[1-9]");
  private static final String REMEDY =
      "only finish-to-start links without lag are supported; split the activity, or add one for the wait";

  private LinkKinds() {}

  /** A list of links without the marks of 3FS and 3FS+0d. */
  static String withoutPlainMarks(String cell) {
    return PLAIN.matcher(cell).replaceAll("");
  }

  /** Gives the reason if a list that was not understood holds another kind of link. */
  static void requirePlain(String cell) {
    Matcher other = OTHER.matcher(cell);
    if (other.find()) {
      String kind =
          switch (Text.fold(other.group())) {
            case "ss" -> "start-to-start";
            case "ff" -> "finish-to-finish";
            default -> "start-to-finish";
          };
      throw new InputException("%s holds a %s link; %s".formatted(Text.shown(cell), kind, REMEDY));
    } else if (LAG.matcher(cell).find()) {
      throw new InputException(
          "%s holds a link with a lag; %s".formatted(Text.shown(cell), REMEDY));
    }
  }

  /** Checks the columns that some files keep for lags and link types. */
  static void requirePlain(Header header, Row row) {
    for (Column column : header.all(Role.LAG)) {
      requireNot(NOT_ZERO.matcher(Text.fold(row.text(column))).lookingAt(), row, column);
    }
    for (Column column : header.all(Role.LINK_TYPE)) {
      requireNot(OTHER_TYPE.matcher(Text.fold(row.text(column))).find(), row, column);
    }
  }

  private static void requireNot(boolean unsupported, Row row, Column column) {
    if (unsupported) {
      throw new InputException(
          "the column %s holds %s, but %s. If the column means something else, give --columns ignore=NAME"
              .formatted(column, Text.shown(row.text(column)), REMEDY));
    }
  }
}
