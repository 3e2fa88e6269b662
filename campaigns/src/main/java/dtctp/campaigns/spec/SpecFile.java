package dtctp.campaigns.spec;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dtctp.core.InputException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A spec's text, and the line of each key in it, which the TOML parser does not keep. */
final class SpecFile {
  private static final long MOST_BYTES = 16 << 20;
  private static final Pattern HEADER = Pattern.compile("\\s*(\\[\\[?)([^\\[\\],]+)]]?\\s*(#.*)?");
  private static final Pattern KEY = Pattern.compile("\\s*([\\w.\"' -]+)=.*");

  private final Path file;
  private final Map<String, Integer> lines = new HashMap<>();

  private SpecFile(Path file, List<String> text) {
    this.file = file;
    Map<String, Integer> repeats = new HashMap<>();
    String table = "";
    for (int i = 0; i < text.size(); i++) {
      Matcher header = HEADER.matcher(text.get(i));
      Matcher key = KEY.matcher(text.get(i));
      if (header.matches()) {
        table = "." + bare(header.group(2));
        if (table.startsWith(".group.")) {
          table = table.replaceFirst("group", "group." + repeats.getOrDefault(".group", 1));
        }
        lines.putIfAbsent(table, i + 1);
        if (header.group(1).equals("[[")) {
          table += "." + repeats.merge(table, 1, Integer::sum);
          lines.put(table, i + 1);
        }
      } else if (key.matches()) {
        lines.putIfAbsent(table + "." + bare(key.group(1)), i + 1);
      }
    }
  }

  /** The top level of the spec. */
  static SpecTable read(Path file) {
    try {
      if (!Files.exists(file) || Files.isDirectory(file) || Files.size(file) > MOST_BYTES) {
        throw new InputException(
            "%s: there is no spec here; give a TOML file of at most 16 MiB".formatted(file));
      }
      String text = Files.readString(file).replaceFirst("^\uFEFF", "");
      return new SpecTable(
          new SpecFile(file, text.lines().toList()), "", new TomlMapper().readTree(text));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          "%s%s: this is not valid TOML: %s"
              .formatted(
                  file, at == null ? "" : ", line " + at.getLineNr(), e.getOriginalMessage()),
          e);
    } catch (CharacterCodingException e) {
      throw new InputException("%s is not UTF-8 text; save it as UTF-8".formatted(file), e);
    } catch (IOException e) {
      throw new InputException("%s cannot be read; check its permissions".formatted(file), e);
    }
  }

  /** The file and line of a dotted path, or of the nearest table around it. */
  String place(String path) {
    for (String at = path; !at.isEmpty(); at = at.substring(0, at.lastIndexOf('.'))) {
      if (lines.containsKey(at)) {
        return file + ", line " + lines.get(at);
      }
    }
    return file.toString();
  }

  private static String bare(String key) {
    return key.replaceAll("[\"']", "").strip();
  }
}
