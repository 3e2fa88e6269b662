package dtctp.instances.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file as it was understood. */
public record Reading(Project project, List<String> warnings) {
  public static Reading of(Path file, ReadSettings settings) {
    try {
      return of(file.toString(), Files.readAllBytes(file), settings);
    } catch (IOException | NumberFormatException e) {
      throw new InputException(file + ": cannot be read: " + e, e);
    }
  }

  public static Reading of(String name, byte[] bytes, ReadSettings settings) {
    Map<String, List<Mode>> modes = new LinkedHashMap<>();
    Map<String, List<String>> links = new LinkedHashMap<>();
    for (var row : CsvReader.builder().ofNamedCsvRecord(new String(bytes, UTF_8))) {
      String id = row.getField("activity");
      BigDecimal cost = new BigDecimal(row.getField("cost"));
      BigDecimal low = row.findField("cost_low").map(BigDecimal::new).orElse(cost);
      BigDecimal high = row.findField("cost_high").map(BigDecimal::new).orElse(cost);
      BigDecimal deviation =
          row.findField("deviation")
              .map(BigDecimal::new)
              .orElse(high.subtract(cost).max(cost.subtract(low)));
      modes
          .computeIfAbsent(id, key -> new ArrayList<>())
          .add(new Mode(new BigDecimal(row.getField("duration")), cost, deviation));
      String cell = row.getField("predecessors");
      links.putIfAbsent(id, cell.isEmpty() ? List.of() : List.of(cell.split(" ")));
    }
    List<Activity> activities = new ArrayList<>();
    modes.forEach(
        (id, own) -> activities.add(new Activity(id, links.getOrDefault(id, List.of()), own)));
    return new Reading(Project.of(activities), List.of());
  }
}
