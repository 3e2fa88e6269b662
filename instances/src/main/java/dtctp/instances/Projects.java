package dtctp.instances;

import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.core.io.Resources;
import dtctp.instances.internal.read.Reading;
import dtctp.instances.plain.PlainCsv;
import dtctp.instances.planner.InputFiles;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.planner.TableCalendar;
import dtctp.instances.reading.ReadSettings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Project files. Every fault is an {@link InputException} that gives the place and the cause. */
public final class Projects {
  private static final String CASE_STUDY = "case-study.csv";

  private Projects() {}

  /**
   * Reads a CSV, TSV, text or xlsx file in any of the known layouts. With {@code dtctp-schedules}
   * on the class path, it also reads MS Project and Primavera files.
   */
  public static Project read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  public static Project read(Path file, ReadOptions options) {
    PlannerInput input = new InputFiles(file, options.settings, TableCalendar.NONE).read();
    input.context().caveats().forEach(options.warnings);
    return input.project();
  }

  /**
   * Writes the plain CSV, which reads back as an equal project.
   *
   * @throws InputException if the file's name promises another format, as {@code plan.xlsx} does
   */
  public static void write(Project project, Path file) {
    PlainCsv.write(project, file);
  }

  /** The seven-activity project of the paper, with costs in thousands of dollars. */
  public static Project caseStudy() {
    byte[] bytes = Resources.text(Projects.class, CASE_STUDY).getBytes(StandardCharsets.UTF_8);
    return Reading.of(CASE_STUDY, bytes, ReadSettings.NONE).project();
  }
}
