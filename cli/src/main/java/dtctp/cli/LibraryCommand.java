package dtctp.cli;

import dtctp.benchmarks.report.LibraryListing;
import dtctp.benchmarks.report.LibraryMerge;
import dtctp.campaigns.library.Library;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code library} commands. */
@Command(
    name = "library",
    description = "Lists and exports the benchmark library, and keeps its records.")
final class LibraryCommand {
  private static final String NAMES =
      "A set (small, medium, large, training), a project, or a pattern such as 'n100-*'."
          + " Default: all but training.";

  @Spec private CommandSpec spec;

  @Command(description = "Lists the projects, and how many of their questions are proven.")
  int list(@Parameters(paramLabel = "NAME", description = NAMES) @Nullable List<String> names) {
    return print(listing(names).table());
  }

  @Command(description = "Writes the projects as plain CSV files, and their questions and records.")
  int export(
      @Parameters(paramLabel = "NAME", description = NAMES) @Nullable List<String> names,
      @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder.")
          Path out) {
    return print(listing(names).export(out));
  }

  @Command(description = "Merges the records that a campaign has beaten into the library.")
  int merge(
      @Parameters(paramLabel = "DIR", description = "The --out folder of a campaign.") Path dir) {
    return print(LibraryMerge.merge(Library.open(), dir));
  }

  private static LibraryListing listing(@Nullable List<String> names) {
    return new LibraryListing(Library.open(), names == null ? List.of() : names);
  }

  private int print(String text) {
    spec.commandLine().getOut().print(text);
    return ExitStatus.ANSWER;
  }
}
