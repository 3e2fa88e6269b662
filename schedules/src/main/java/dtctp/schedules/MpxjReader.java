package dtctp.schedules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.InputException;
import dtctp.core.io.Phrases;
import dtctp.core.io.Phrases.Cut;
import dtctp.instances.planner.Schedule;
import dtctp.instances.planner.ScheduleFormat;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.mpp.MPPReader;
import org.mpxj.mspdi.MSPDIReader;
import org.mpxj.primavera.PrimaveraPMFileReader;
import org.mpxj.primavera.PrimaveraXERFileReader;
import org.mpxj.reader.ProjectReader;
import org.xml.sax.SAXParseException;

/**
 * Reads every project of a file. It names MPXJ's four readers, since the universal one also reaches
 * readers with known security faults.
 */
public final class MpxjReader implements Schedule.Opener {
  @Override
  public Schedule open(String name, byte[] bytes, ScheduleFormat format, ReadSettings settings) {
    try {
      return new MpxjSchedule(name, bytes, format, settings);
    } catch (InputException e) {
      throw FileFault.at(name, e);
    } catch (StackOverflowError e) {
      throw new FileFault(name, "is nested too deeply, or in a circle; export it again");
    } catch (OutOfMemoryError e) {
      throw new FileFault(
          name,
          "is too large for Java's memory limit; export one project, or raise the limit with -Xmx");
    }
  }

  static List<ProjectFile> readAll(
      byte[] bytes, ScheduleFormat format, ReadSettings settings, Omissions omissions) {
    List<String> guesses = new ArrayList<>();
    ScheduleText text =
        format == ScheduleFormat.MPP
            ? new ScheduleText(bytes, 0, new DefaultPrices())
            : ScheduleText.of(bytes, format, settings, guesses::add);
    List<ProjectFile> projects;
    try {
      projects = reader(format).readAll(new ByteArrayInputStream(text.utf8()));
    } catch (MPXJException | RuntimeException e) {
      throw new InputException(
          "cannot be read as %s (%s); open it in its own program, and export it again as XML"
              .formatted(format, cause(e)),
          e);
    }
    projects.forEach(text.prices()::charge);
    List<Task> tasks = projects.stream().flatMap(project -> project.getTasks().stream()).toList();
    // Nearly every XER file has a currency sign in some code page, which harms no name.
    if (tasks.stream()
        .anyMatch(task -> !(task.getActivityID() + task.getName()).matches("\\p{ASCII}*"))) {
      guesses.forEach(omissions::warn);
    }
    long lost =
        text.links() - tasks.stream().mapToLong(task -> task.getPredecessors().size()).sum();
    if (lost > 0) {
      omissions.warn("links that repeat another or lead out of the file are left out: " + lost);
    }
    return projects;
  }

  private static ProjectReader reader(ScheduleFormat format) {
    return switch (format) {
      case MPP -> {
        MPPReader reader = new MPPReader();
        reader.setReadPresentationData(false);
        yield reader;
      }
      case MSPDI -> new MSPDIReader();
      case XER -> {
        PrimaveraXERFileReader reader = new PrimaveraXERFileReader();
        reader.setCharset(UTF_8);
        reader.setLinkCrossProjectRelations(true);
        yield reader;
      }
      case P6_XML -> {
        PrimaveraPMFileReader reader = new PrimaveraPMFileReader();
        reader.setLinkCrossProjectRelations(true);
        yield reader;
      }
    };
  }

  /** What MPXJ or the parser can say in a user's words; their other messages speak of code. */
  private static String cause(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SAXParseException xml) {
        return "line " + xml.getLineNumber() + ": " + brief(xml);
      }
    }
    boolean plain =
        failure instanceof MPXJException
            && !String.valueOf(failure.getMessage()).contains("Exception");
    return plain ? brief(failure) : "it is damaged or incomplete";
  }

  private static String brief(Exception failure) {
    return Phrases.shortened(Phrases.line(String.valueOf(failure.getMessage())), 160, Cut.END);
  }
}
