package dtctp.instances.planner;

import dtctp.core.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A project with all that its files say beside it.
 *
 * @param inspection how the files were understood, as lines to print
 * @param schedule present if the project came from a schedule file
 */
public record PlannerInput(
    Project project,
    ProjectContext context,
    List<Path> files,
    Supplier<List<String>> inspection,
    Optional<Schedule> schedule) {}
