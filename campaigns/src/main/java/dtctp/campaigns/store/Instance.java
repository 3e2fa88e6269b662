package dtctp.campaigns.store;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.plain.WorkingTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A project under the name that a campaign gave it. Only the hash identifies it.
 *
 * @param generator the generator's settings by flag; empty for a project from a file, and in a plan
 *     of format 1
 */
public record Instance(
    String name, String hash, int activities, @SinceFormat(2) Map<String, String> generator) {
  private static final Comparator<Link> LINK_ORDER =
      Comparator.comparing(Link::predecessor)
          .thenComparing(Link::type)
          .thenComparing(Link::lag)
          .thenComparing(link -> String.valueOf(link.calendar()));

  public Instance {
    generator =
        generator == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(generator));
  }

  /**
   * The hash covers what was read, in file order, but not the layout of the file or the names of
   * activities. Typed links, dates and calendars come last, so a project without them has its hash
   * of format 1.
   */
  public static Instance of(String name, Project project) {
    Digest digest = new Digest();
    for (Activity activity : project.activities()) {
      digest.add(activity.id(), activity.predecessors().size(), activity.modes().size());
      activity.predecessors().stream().sorted().forEach(digest::add);
      for (Mode mode : activity.modes()) {
        digest.add(mode.duration(), mode.cost(), mode.deviation());
      }
    }
    for (Activity activity : project.activities()) {
      if (!activity.isPlain()) {
        digest.add("links", "of", activity.id(), activity.links().size());
        activity.links().stream()
            .sorted(LINK_ORDER)
            .forEach(link -> digest.add(link.predecessor(), link.type().name(), link.lag()));
        digest.add(activity.startAfter().orElse(null), activity.finishBy().orElse(null));
      }
    }
    ProjectCalendars.of(project.activities())
        .ifPresent(calendars -> add(calendars, project, digest));
    return new Instance(name, digest.hex(), project.size(), Map.of());
  }

  private static void add(ProjectCalendars calendars, Project project, Digest digest) {
    Map<WorkCalendar, String> hours = new HashMap<>();
    calendars
        .all()
        .forEach(
            calendar -> hours.put(calendar, new Digest().add(WorkingTime.text(calendar)).hex()));
    digest.add("calendars", hours.get(calendars.main));
    for (int j = 0; j < project.size(); j++) {
      digest.add(hours.get(calendars.get(j).own()), calendars.get(j).ends().name());
      project.activities().get(j).links().stream()
          .sorted(LINK_ORDER)
          .forEach(link -> digest.add(hours.get(calendars.ofLag(link))));
    }
  }
}
