package dtctp.instances.internal.generate;

import dtctp.core.InputException;
import dtctp.instances.reading.DecodedText;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the links and durations of a PSPLIB, MMLIB or Patterson file, and passes over its
 * resources.
 */
final class NetworkFile {
  /** A job, whose number is its place in the file from 1. */
  record Job(int line, List<Integer> successors, List<Integer> durations) {}

  private static final String LINKS = "PRECEDENCE RELATIONS";
  private static final String DURATIONS = "REQUESTS/DURATIONS";
  private static final Pattern WORD = Pattern.compile("[^\\s\\x1a]+");
  private static final Pattern NUMBERS = Pattern.compile("\\s*\\d.*");

  private final Iterator<String> lines;
  private Matcher words = WORD.matcher("");
  private int line;
  private long links;
  private long modes;

  private NetworkFile(String text) {
    this.lines = text.lines().iterator();
  }

  static List<Job> read(String name, byte[] bytes) {
    String text;
    try {
      text = DecodedText.of(bytes, ReadSettings.NONE, warning -> {}).head(bytes.length);
    } catch (InputException e) {
      throw new FileFault(name, "is not a text file; give a PSPLIB, MMLIB or Patterson file");
    }
    NetworkFile file = new NetworkFile(text);
    try {
      return text.contains(LINKS) ? file.psplib() : file.patterson();
    } catch (InputException e) {
      throw FileFault.at(name + ", line " + Math.max(1, file.line), e);
    }
  }

  private List<Job> patterson() {
    int size = number("the number of jobs");
    SizeLimits.require(size, SizeLimits.ACTIVITIES, "activities");
    int resources = number("the number of resources");
    skip(resources, "a resource's capacity");
    List<Job> jobs = new ArrayList<>();
    while (jobs.size() < size) {
      int duration = number("a duration");
      skip(resources, "a resource request");
      jobs.add(new Job(line, successors(), List.of(duration)));
    }
    if (findWord()) {
      throw new InputException(
          "there is more after the %s jobs that the file announces; correct the count"
              .formatted(size));
    }
    return jobs;
  }

  private List<Job> psplib() {
    String text = nextLine(LINKS);
    while (!text.contains(LINKS)) {
      text = nextLine(LINKS);
    }
    List<Job> jobs = new ArrayList<>();
    List<Integer> modeCounts = new ArrayList<>();
    for (text = nextLine(DURATIONS); !text.contains(DURATIONS); text = nextLine(DURATIONS)) {
      if (NUMBERS.matcher(text).matches()) {
        expect("job", jobs.size() + 1);
        SizeLimits.require(jobs.size() + 1L, SizeLimits.ACTIVITIES, "activities");
        modeCounts.add(number("the number of modes"));
        jobs.add(new Job(line, successors(), new ArrayList<>()));
        if (words.find()) {
          throw new InputException(
              "job %s lists more successors than it announces; correct the count"
                  .formatted(jobs.size()));
        }
      }
    }
    for (int j = 0; j < jobs.size(); j++) {
      for (int mode = 1; mode <= Math.max(1, modeCounts.get(j)); mode++) {
        do {
          text = nextLine("the duration of job " + (j + 1));
        } while (!NUMBERS.matcher(text).matches());
        if (mode == 1) {
          expect("job", j + 1);
        }
        expect("mode", mode);
        SizeLimits.require(++modes, SizeLimits.MODES, "modes");
        jobs.get(j).durations().add(number("a duration"));
      }
    }
    return jobs;
  }

  private List<Integer> successors() {
    int count = number("the number of successors");
    links += count;
    SizeLimits.require(links, SizeLimits.LINKS, "links");
    List<Integer> successors = new ArrayList<>();
    while (successors.size() < count) {
      successors.add(number("a successor"));
    }
    return successors;
  }

  private void expect(String what, int wanted) {
    int found = number("the number of a " + what);
    if (found != wanted) {
      throw new InputException(
          "expected %s %s but found %s; check the counts above".formatted(what, wanted, found));
    }
  }

  private void skip(int count, String what) {
    for (int k = 0; k < count; k++) {
      number(what);
    }
  }

  private int number(String what) {
    if (!findWord()) {
      throw endsBefore(what);
    }
    String word = words.group();
    if (word.length() > 8 || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new InputException(
          "expected %s, a whole number of up to 8 digits, but found %s; give a PSPLIB, MMLIB or Patterson file"
              .formatted(what, Text.shown(word)));
    }
    return Integer.parseInt(word);
  }

  private boolean findWord() {
    while (!words.find()) {
      if (!lines.hasNext()) {
        return false;
      }
      nextLine("");
    }
    return true;
  }

  private String nextLine(String awaited) {
    if (!lines.hasNext()) {
      throw endsBefore(awaited);
    }
    String text = lines.next();
    line++;
    words = WORD.matcher(text);
    return text;
  }

  private static InputException endsBefore(String what) {
    return new InputException("the file ends before %s; check that it is complete".formatted(what));
  }
}
