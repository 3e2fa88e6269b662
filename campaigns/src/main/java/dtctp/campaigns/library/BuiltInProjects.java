package dtctp.campaigns.library;

import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.instances.Projects;
import java.util.List;

/** The names that stand for a project of the suite's own, in the place of a file. */
public final class BuiltInProjects {
  public static final String PREFIX = "builtin:";
  public static final String CASE_STUDY = PREFIX + "case-study";

  private BuiltInProjects() {}

  /** The one project of this name. */
  public static Project named(String name) {
    if (name.equals(CASE_STUDY)) {
      return Projects.caseStudy();
    }
    if (!name.startsWith(Library.PREFIX)) {
      throw new InputException(
          "'%s' is not built in; write %s, or %s and a name from `dtctp library list`"
              .formatted(name, CASE_STUDY, Library.PREFIX));
    }
    List<LibraryProject> selected = Library.open().select(name);
    if (selected.size() > 1) {
      throw new InputException(
          "'%s' stands for %s projects; name one, such as %s%s"
              .formatted(name, selected.size(), Library.PREFIX, selected.get(0).name()));
    }
    return selected.get(0).generate();
  }
}
