package dtctp.schedules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.InputException;
import dtctp.instances.planner.ScheduleFormat;
import dtctp.instances.reading.DecodedText;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.SizeLimits;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A textual schedule file as UTF-8, with the spellings mended that MPXJ would misread in silence.
 *
 * @param links how many links the file holds; MPXJ drops those whose other end it does not find
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes only pass through, and are never compared.
record ScheduleText(byte[] utf8, long links, DefaultPrices prices) {
  private static final Pattern DECLARATION = Pattern.compile("^\\s*<\\?xml[^>]*>");
  private static final Pattern ENCODING =
      Pattern.compile("^<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.:-]*)");

  /** A time of day with a fraction or a zone leaves a calendar without working hours. */
  private static final Pattern LONG_TIME =
      Pattern.compile(
          ">(\\d\\d:\\d\\d:\\d\\d)(?:\\.\\d+|Z|[+-]\\d\\d:\\d\\d){1,2}(?=</[\\w:]*(?:Time|Start|Finish)>)");

  /** P6 writes numbers with the decimal comma of its machine, and they then read as missing. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile(
          ">(-?\\d+),(\\d+)(?=</[\\w:]*(?:Duration|Lag|Cost|Units|Complete|Per[A-Z]\\w+)>)");

  private static final Pattern XML_LINK =
      Pattern.compile("<(?:\\w+:)?(?:PredecessorLink|Relationship)>");

  private static final Pattern XML_TASK = Pattern.compile("<(?:\\w+:)?(?:Task|Activity)>");
  private static final Pattern UNIQUE_ID = Pattern.compile("<UID>(-?\\d+)");
  private static final Pattern CROSS_PROJECT =
      Pattern.compile(
          "<PredecessorUID>(-?\\d+)</PredecessorUID>\\s*(?:<Type>\\d</Type>\\s*)?<CrossProject>1");

  static ScheduleText of(
      byte[] bytes, ScheduleFormat format, ReadSettings settings, Consumer<String> warnings) {
    String text =
        DecodedText.of(bytes, declared(bytes, settings), warnings).head(bytes.length).strip();
    return format == ScheduleFormat.XER ? XerText.of(text) : xml(text);
  }

  private static ReadSettings declared(byte[] bytes, ReadSettings settings) {
    Matcher declared =
        ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    boolean usable =
        declared.find()
            && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
            && Charset.isSupported(declared.group(1));
    return usable ? settings.with("encoding", declared.group(1)) : settings;
  }

  private static ScheduleText xml(String text) {
    Matcher firstElement =
        Pattern.compile("<(?:\\w+:)?(?:Project|(?:API)?BusinessObjects)[\\s>]").matcher(text);
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0 && (!firstElement.find() || doctype < firstElement.start())) {
      throw new InputException(
          "has a DOCTYPE, which no schedule needs and which could name other files; remove it, or export the schedule again");
    }
    String mended =
        DECLARATION.matcher(text).replaceFirst("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    mended = LONG_TIME.matcher(mended).replaceAll(">$1");
    mended = DECIMAL_COMMA.matcher(mended).replaceAll(">$1.$2");
    SizeLimits.require(
        XML_TASK.matcher(mended).results().count(), SizeLimits.ACTIVITIES, "activities");
    return new ScheduleText(
        withExternalTasks(mended).getBytes(UTF_8),
        XML_LINK.matcher(mended).results().count(),
        DefaultPrices.ofXml(mended));
  }

  /**
   * Adds the other ends of links from other projects, for which MPXJ would shift the rows' numbers.
   */
  private static String withExternalTasks(String text) {
    int start = text.indexOf("<Tasks>");
    int end = text.lastIndexOf("</Tasks>");
    if (start < 0 || end < start || !text.contains("<CrossProject>1")) {
      return text;
    }
    Set<String> absent = new TreeSet<>();
    CROSS_PROJECT.matcher(text).results().forEach(link -> absent.add(link.group(1)));
    UNIQUE_ID.matcher(text).region(start, end).results().forEach(id -> absent.remove(id.group(1)));
    StringBuilder tasks = new StringBuilder();
    int row = SizeLimits.ACTIVITIES;
    for (String id : absent) {
      tasks.append(
          "<Task><UID>%s</UID><ID>%s</ID><Name>External</Name><OutlineLevel>1</OutlineLevel><ExternalTask>1</ExternalTask></Task>"
              .formatted(id, ++row));
    }
    return text.substring(0, end) + tasks + text.substring(end);
  }
}
