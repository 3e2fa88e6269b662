package dtctp.campaigns.spec;

import dtctp.campaigns.store.Store;
import dtctp.core.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Finds the files that a path with wildcards stands for. */
final class Globs {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
  private static final List<String> OUTPUTS =
      List.of(
          "runs.csv",
          "gaps.csv",
          "gaps.md",
          "gaps.tex",
          "best-known.jsonl",
          "report.html",
          "tables",
          "figures",
          "store");

  private Globs() {}

  /** The file of exactly this name, or else the matches in name order. */
  static List<Path> expand(Path folder, String pattern) {
    List<Path> files = new ArrayList<>();
    try {
      if (isFile(folder, pattern)) {
        return List.of(folder.resolve(pattern));
      }
      Path start = pattern.startsWith("/") ? folder.resolve("/") : folder;
      collect(start, List.of(pattern.split("/", -1)), files);
    } catch (IOException | InvalidPathException | PatternSyntaxException e) {
      throw new InputException("cannot search for '%s': %s".formatted(pattern, e.getMessage()), e);
    }
    if (files.isEmpty() && named(folder, pattern).isDirectory()) {
      throw new InputException(
          "'%s' is a folder; for all its files, write %<s/**/*".formatted(pattern));
    }
    if (files.isEmpty()) {
      throw new InputException(
          "no file matches '%s'; paths are relative to the spec, in %s".formatted(pattern, folder));
    }
    return files.stream().distinct().sorted(Comparator.comparing(Path::toString)).toList();
  }

  /** Whether the word names a file; false also if it could not be a path on this system. */
  static boolean isFile(Path folder, String word) {
    return named(folder, word).isFile();
  }

  /** Unlike a path, this can be made of any word. */
  static File named(Path folder, String word) {
    return new File(word).isAbsolute() ? new File(word) : new File(folder.toFile(), word);
  }

  private static void collect(Path at, List<String> steps, List<Path> files) throws IOException {
    if (steps.isEmpty()) {
      if (Files.isRegularFile(at)) {
        files.add(at);
      }
      return;
    }
    String step = steps.get(0);
    List<String> rest = steps.subList(1, steps.size());
    if (!WILDCARD.matcher(step).find()) {
      collect(at.resolve(step), rest, files);
    } else if (Files.isDirectory(at)) {
      boolean anyDepth = step.equals("**");
      if (anyDepth) {
        collect(at, rest, files);
      }
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(at, step)) {
        for (Path entry : entries) {
          if (!isPassedOver(entry)) {
            boolean deeper = anyDepth && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
            collect(entry, deeper ? steps : rest, files);
          }
        }
      }
    }
  }

  /** A wildcard must not pick up hidden files, a campaign's own output, or what Python leaves. */
  private static boolean isPassedOver(Path entry) {
    String name = entry.getFileName().toString();
    return name.startsWith(".")
        || name.equals("__pycache__")
        || Store.exists(entry)
        || (OUTPUTS.contains(name) && Store.exists(entry.resolveSibling("")));
  }
}
