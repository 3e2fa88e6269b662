package dtctp.schedules;

import dtctp.core.io.Phrases;
import dtctp.instances.outline.RawTask;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** All that a schedule holds and the model does not, with the activities that it concerns. */
final class Omissions {
  /** What is not modelled, and what is done in its place. */
  enum Kind {
    UNUSABLE_CALENDAR(
        "a calendar without a working week, or with an undated exception, counts as the main one"),
    LEVELLING("resource levelling is not modelled; its delays are left out"),
    AS_LATE_AS_POSSIBLE("as-late-as-possible is not modelled; all work starts as early as it can"),
    MANUAL(
        "manually scheduled tasks start no earlier than their stored start, so shortening the work before them gains nothing; --auto-schedule lets them follow their links"),
    OVERRIDDEN_LINK("links are left out where a manual or mandatory date overrides them"),
    OUT_OF_SEQUENCE("links are left out where work has begun out of sequence"),
    STRETCHED(
        "splits and resource calendars are not modelled; stored dates do not span the duration"),
    TWO_LAG_CALENDARS(
        "where finished work passes on two lags of different calendars, both count on the first"),
    NO_DURATION("without a duration, the stored dates give one, or it is 0"),
    EXPECTED_FINISH("expected finish dates are not modelled; the remaining duration is used"),
    LEVEL_OF_EFFORT(
        "level-of-effort and WBS summary activities are left out, with their links and costs"),
    INACTIVE(RawTask.INACTIVE_WARNING),
    SUBPROJECT("inserted projects are not opened; each counts as one activity"),
    EXTERNAL_LINK("links from other projects count as fixed dates, which no option can move"),
    UNSAID_DAY("days that the calendar does not describe count as days off"),
    NEGATIVE_COST("a negative cost counts as 0"),
    REPEATED_ID("an id that is used more than once gets a number"),
    PERCENT_LAG("lags in percent keep their present length when the predecessor is shortened"),
    RESOURCES("resources are not modelled; their costs are part of the activities'"),
    BLANK("blank rows are left out");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    /** Whether it can change the dates or the costs of the schedule as it stands. */
    boolean matters() {
      return this != PERCENT_LAG && this != RESOURCES && this != BLANK;
    }
  }

  private final Map<Kind, Set<String>> ids = new EnumMap<>(Kind.class);
  private final Set<String> general = new LinkedHashSet<>();

  void add(Kind kind, String id) {
    ids.computeIfAbsent(kind, none -> new LinkedHashSet<>()).add(id);
  }

  void addIf(boolean applies, Kind kind, String id) {
    if (applies) {
      add(kind, id);
    }
  }

  /** Records something that concerns the whole file. */
  void warn(String text) {
    general.add(text);
  }

  Set<String> of(Kind kind) {
    return ids.getOrDefault(kind, Set.of());
  }

  List<String> lines(Predicate<Kind> wanted) {
    List<String> lines = new ArrayList<>(general);
    for (Kind kind : ids.keySet().stream().filter(wanted).toList()) {
      lines.add(kind.words + " (" + Phrases.some(of(kind)) + ")");
    }
    return lines;
  }
}
