package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.bestknown.LibraryRecords;
import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.benchmarks.analysis.comparison.Gap;
import dtctp.campaigns.library.Library;
import dtctp.campaigns.library.LibraryProject;
import dtctp.campaigns.library.StandardQuestions;
import dtctp.core.Project;
import dtctp.core.io.OutputFile;
import dtctp.core.io.Phrases;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import dtctp.instances.Projects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Some of the library's projects with their records, as a table or as files. */
public final class LibraryListing {
  private record QuestionRow(LibraryProject project, Question question, OptimumRange record) {}

  private final LibraryRecords records;
  private final List<LibraryProject> projects;

  /** Takes names as {@link Library#select} does. None means all that have records. */
  public LibraryListing(Library library, List<String> names) {
    records = new LibraryRecords(library);
    projects =
        (names.isEmpty() ? List.of("*") : names)
            .stream().flatMap(name -> library.select(name).stream()).distinct().toList();
  }

  /** A row for each project, as text for a console. */
  public String table() {
    ReportTable<LibraryProject> table =
        new ReportTable<>("", "", projects)
            .column("name", LibraryProject::name)
            .column("set", LibraryProject::set);
    for (String flag : List.of("activities", "density", "depth", "modes", "shape", "typed")) {
      table.column(flag, project -> project.recipe().settings().get(flag));
    }
    table
        .column("proven", this::proven)
        .number(
            "widest_gap",
            "widest gap %",
            2,
            project ->
                records.of(project).stream()
                    .mapToDouble(known -> Gap.atMost(known.best(), known.bound(), known))
                    .max()
                    .orElse(Double.NaN));
    return table.table().console();
  }

  /** Writes the projects as plain CSV files, and their standard questions in one table. */
  public String export(Path dir) {
    OutputFile.folder(dir);
    List<QuestionRow> rows = new ArrayList<>();
    for (LibraryProject entry : projects) {
      Project project = entry.generate();
      Projects.write(project, dir.resolve("projects").resolve(entry.name() + ".csv"));
      for (Question question : StandardQuestions.of(project)) {
        rows.add(
            new QuestionRow(
                entry, question, records.optimum(new QuestionKey(entry.hash(), question))));
      }
    }
    new ReportTable<>("questions", "", rows)
        .detail("instance", row -> row.project().name())
        .detail("hash", row -> row.project().hash())
        .detail("model", row -> row.question().model())
        .detail("deadline", row -> row.question().deadline())
        .detail("gamma", row -> row.question().gamma())
        .detail("epsilon", row -> row.question().get(Term.EPSILON))
        .detail("best_known", row -> row.record().best())
        .detail("best_bound", row -> row.record().bound())
        .writeCsv(dir);
    return "wrote %s and %s to %s\n"
        .formatted(
            Phrases.count(projects.size(), "project"), Phrases.count(rows.size(), "question"), dir);
  }

  private String proven(LibraryProject project) {
    List<OptimumRange> all = records.of(project);
    return all.isEmpty()
        ? ""
        : all.stream().filter(OptimumRange::proven).count() + "/" + all.size();
  }
}
