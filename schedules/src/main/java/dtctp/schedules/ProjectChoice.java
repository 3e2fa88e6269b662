package dtctp.schedules;

import static java.util.stream.Collectors.joining;

import dtctp.core.InputException;
import dtctp.core.io.Phrases;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;

/** Picks one of a file's projects: the one that is named, or the only one with work of its own. */
record ProjectChoice(List<ProjectFile> projects) {
  private static final int MOST_LISTED = 100;

  /** The only project that has work and is no baseline, or else the first baseline. */
  ProjectFile only() {
    List<ProjectFile> working = matching(project -> size(project) > 0);
    List<ProjectFile> real = working.stream().filter(project -> !isBaseline(project)).toList();
    if (working.isEmpty()) {
      throw new InputException("holds no activities; export a project that has some");
    } else if (real.size() > 1) {
      throw refusal("holds %s projects; choose one with --project NAME".formatted(projects.size()));
    }
    return (real.isEmpty() ? working : real).get(0);
  }

  ProjectFile named(String name) {
    List<ProjectFile> named =
        Stream.of(
                matching(project -> name.equals(id(project))),
                matching(project -> name.equalsIgnoreCase(id(project))),
                matching(project -> name.equalsIgnoreCase(name(project))),
                matching(project -> name.equals("#" + (projects.indexOf(project) + 1))))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (named.isEmpty()) {
      throw refusal("has no project '%s'; give --project one of these".formatted(name));
    }
    List<ProjectFile> current = named.stream().filter(project -> !isBaseline(project)).toList();
    if (named.size() > 1 && current.size() != 1) {
      throw refusal(
          "has %s projects called '%s'; give --project an id, or a number such as '#2'"
              .formatted(named.size(), name));
    }
    ProjectFile chosen = named.size() == 1 ? named.get(0) : current.get(0);
    if (size(chosen) == 0) {
      throw refusal("the project '%s' has no activities; give --project another".formatted(name));
    }
    return chosen;
  }

  /** The id and the name, as far as the project has them. */
  static String title(ProjectFile project) {
    String name = name(project);
    return Phrases.line(
        name.isEmpty() || name.equals(id(project)) ? id(project) : id(project) + ": " + name);
  }

  private List<ProjectFile> matching(Predicate<ProjectFile> test) {
    return projects.stream().filter(test).toList();
  }

  private boolean isBaseline(ProjectFile project) {
    ProjectProperties own = project.getProjectProperties();
    return own.getProjectIsBaseline()
        || (own.getUniqueID() != null
            && projects.stream()
                .filter(other -> !other.equals(project))
                .map(other -> other.getProjectProperties().getBaselineProjectUniqueID())
                .anyMatch(own.getUniqueID()::equals));
  }

  private InputException refusal(String what) {
    String list = projects.stream().limit(MOST_LISTED).map(this::line).collect(joining());
    return new InputException(
        what + ":" + list + (projects.size() > MOST_LISTED ? "\n  and more" : ""));
  }

  private String line(ProjectFile project) {
    String note = isBaseline(project) ? ", a baseline" : "";
    return "\n  %s (activities: %s%s)".formatted(title(project), size(project), note);
  }

  private static long size(ProjectFile project) {
    return project.getTasks().stream().filter(TaskOutline::isLeaf).count();
  }

  private static String id(ProjectFile project) {
    String id = project.getProjectProperties().getProjectID();
    return id == null ? name(project) : id.strip();
  }

  private static String name(ProjectFile project) {
    ProjectProperties properties = project.getProjectProperties();
    // MPXJ gives a project without a title this one.
    return Stream.of(properties.getProjectTitle(), properties.getName())
        .filter(Objects::nonNull)
        .filter(name -> !name.isBlank() && !name.equals("Project1"))
        .findFirst()
        .orElse("")
        .strip();
  }
}
