package dtctp.benchmarks.analysis.bestknown;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dtctp.campaigns.store.Json;
import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import dtctp.core.io.OutputFile;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored form: a line that names the format, then a JSON object for each question. */
final class BestKnownFile {
  private static final String FORMAT = "dtctp-best-known";

  /** A fixed order keeps the differences between two commits small. */
  private static final Comparator<BestKnownEntry> ORDER =
      Comparator.comparing(BestKnownEntry::instance)
          .thenComparing(entry -> entry.key().hash())
          .thenComparing(entry -> entry.key().question());

  private BestKnownFile() {}

  static void write(Path file, List<BestKnownEntry> entries) {
    // The lowest version that will do, since an older reader would overlook a later term.
    int version =
        entries.stream().mapToInt(entry -> entry.key().question().format()).max().orElse(1);
    StringBuilder text = new StringBuilder();
    text.append(
        Json.line(Json.MAPPER.createObjectNode().put("format", FORMAT).put("version", version)));
    entries.stream().sorted(ORDER).forEach(entry -> text.append(Json.line(json(entry))));
    OutputFile.write(file, text.toString());
  }

  static List<BestKnownEntry> read(Path file) {
    List<BestKnownEntry> entries = new ArrayList<>();
    String place = file + ", line 1";
    try (BufferedReader lines = Files.newBufferedReader(file, UTF_8)) {
      requireFormat(Json.MAPPER.readTree(String.valueOf(lines.readLine())));
      int number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        place = file + ", line " + ++number;
        if (!line.isBlank()) {
          entries.add(entry(Json.MAPPER.readTree(line), place));
        }
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          place + ": not the JSON of a file of best known values; mend or remove it", e);
    } catch (IOException e) {
      throw new InputException(
          "cannot read %s; give the %s that a report wrote"
              .formatted(file, BestKnownValues.FILE_NAME),
          e);
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
    return entries;
  }

  private static void requireFormat(JsonNode heading) {
    if (!heading.path("format").asText().equals(FORMAT)) {
      throw new InputException(
          "not a file of best known values; give the %s that a report wrote"
              .formatted(BestKnownValues.FILE_NAME));
    }
    int version = heading.path("version").asInt();
    if (version < 1 || version > Term.LATEST_FORMAT) {
      throw new InputException(
          "the file has version %s, and this dtctp reads up to %s; use the dtctp that wrote it"
              .formatted(heading.path("version"), Term.LATEST_FORMAT));
    }
  }

  private static ObjectNode json(BestKnownEntry entry) {
    QuestionKey key = entry.key();
    ObjectNode json = Json.MAPPER.createObjectNode();
    json.put("instance", entry.instance()).put("hash", key.hash());
    key.question().json(key.question().format()).forEach(json::putPOJO);
    SourcedValue bound = entry.bound();
    if (bound != null) {
      put(json, "bound", bound);
    }
    SourcedValue answer = entry.answer();
    if (answer != null) {
      put(json, "objective", answer);
      json.put("modes", answer.modes());
    }
    return json;
  }

  private static void put(ObjectNode json, String field, SourcedValue known) {
    json.put(field, Decimals.normal(known.value())).put(field + "_by", known.by());
    if (known.isImported()) {
      json.put(field + "_from", known.importedFrom());
    }
  }

  private static BestKnownEntry entry(JsonNode json, String place) {
    Question question = Question.read(term -> value(json.path(term.column())));
    return new BestKnownEntry(
        text(json, "instance"),
        new QuestionKey(text(json, "hash"), question),
        json.hasNonNull("objective")
            ? sourced(json, "objective", text(json, "modes"), place)
            : null,
        json.hasNonNull("bound") ? sourced(json, "bound", "", place) : null);
  }

  private static SourcedValue sourced(JsonNode json, String field, String modes, String place) {
    return new SourcedValue(
        number(json, field),
        modes,
        json.path(field + "_by").asText("unknown"),
        place,
        json.path(field + "_from").asText(""));
  }

  /** A number, or text for anything else that is present. */
  private static @Nullable Object value(JsonNode json) {
    return json.isNumber() ? json.numberValue() : json.asText(null);
  }

  private static String text(JsonNode json, String field) {
    if (!json.path(field).isTextual()) {
      throw missing(field, "text");
    }
    return json.path(field).textValue();
  }

  private static BigDecimal number(JsonNode json, String field) {
    // An exponent such as 1e999999999 would take for ever to spell out.
    if (!json.path(field).isNumber() || Math.abs(json.path(field).decimalValue().scale()) > 100) {
      throw missing(field, "a number");
    }
    return Decimals.normal(json.path(field).decimalValue());
  }

  private static InputException missing(String field, String kind) {
    return new InputException("'%s' must be %s; mend or remove the line".formatted(field, kind));
  }
}
