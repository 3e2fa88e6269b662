package dtctp.schedules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mpxj.Duration;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.common.NumberHelper;

/** What P6 charges for an hour of work that no resource does. MPXJ does not read it. */
final class DefaultPrices {

  private final Map<String, Double> byProjectId = new HashMap<>();

  /** A project's own fields come before its activities. */
  static DefaultPrices ofXml(String text) {
    DefaultPrices prices = new DefaultPrices();
    for (String project : text.split("<(?:Baseline)?Project>", -1)) {
      Matcher price = Pattern.compile("<ActivityDefaultPricePerUnit>([^<]*)").matcher(project);
      Matcher id = Pattern.compile("<ObjectId>(\\d+)").matcher(project);
      if (price.find() && id.find()) {
        prices.note(id.group(1), price.group(1));
      }
    }
    return prices;
  }

  void note(String projectId, String price) {
    if (price.strip().matches("\\d+([.,]\\d+)?")) {
      byProjectId.put(projectId.strip(), Double.valueOf(price.replace(',', '.')));
    }
  }

  /** Adds the price of its unassigned hours to each activity's cost. */
  void charge(ProjectFile file) {
    ProjectProperties properties = file.getProjectProperties();
    double price = byProjectId.getOrDefault(String.valueOf(properties.getUniqueID()), 0.0);
    ToDoubleFunction<Duration> hours =
        work -> work.convertUnits(TimeUnit.HOURS, properties).getDuration();

    for (Task task : price == 0 ? List.<Task>of() : file.getTasks()) {
      double all =
          Stream.of(
                  task.getActualWorkLabor(),
                  task.getRemainingWorkLabor(),
                  task.getActualWorkNonlabor(),
                  task.getRemainingWorkNonlabor())
              .filter(Objects::nonNull)
              .mapToDouble(hours)
              .sum();
      double assigned =
          task.getResourceAssignments().stream()
              .filter(
                  work ->
                      work.getResource() == null
                          || work.getResource().getType() != ResourceType.MATERIAL)
              .map(ResourceAssignment::getWork)
              .filter(Objects::nonNull)
              .mapToDouble(hours)
              .sum();
      if (TaskOutline.isLeaf(task) && all - assigned > 0.01) {
        task.setCost(NumberHelper.getDouble(task.getCost()) + price * (all - assigned));
      }
    }
  }
}
