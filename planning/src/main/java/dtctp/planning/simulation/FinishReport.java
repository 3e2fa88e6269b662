package dtctp.planning.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dtctp.core.Activity;
import dtctp.core.io.Decimals;
import dtctp.instances.outline.Actual;
import dtctp.instances.planner.ProjectContext;
import dtctp.output.text.Cell;
import dtctp.output.text.Columns;
import dtctp.output.text.TextTable;
import dtctp.planning.Answer;
import dtctp.planning.Wording;
import dtctp.planning.risk.FinishSample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When some plans finish, and what drives that. Each answer has its sample.
 *
 * @param solved false for the user's own modes, which belong to no model
 */
public record FinishReport(List<Answer> plans, boolean solved, ProjectContext context) {
  private static final int DRIVERS_NAMED = 5;

  public TextTable table() {
    Columns<Answer> columns =
        new Columns<Answer>()
            .add("model", plan -> plan.problem().model())
            .add("gamma", plan -> plan.problem().gamma())
            .add("deadline", Answer::deadline);
    finish(plans.get(0))
        .figures(context)
        .keySet()
        .forEach(name -> columns.add(name, plan -> finish(plan).figures(context).get(name)));
    return columns.table(plans);
  }

  /** For each plan, the work that is left by how often it is on a driving path. */
  public TextTable driving() {
    TextTable table = new TextTable("model", "gamma", "activity", "name", "driving_percent");
    for (Answer plan : plans) {
      drivers(plan)
          .forEach(
              bar ->
                  table.add(
                      plan.problem().model(),
                      plan.problem().gamma(),
                      bar.activity().id(),
                      bar.activity().name(),
                      Cell.fixed(100 * bar.share(), 2)));
    }
    return table;
  }

  public String text() {
    Answer first = plans.get(0);
    return (solved ? "\n" + table().console() + "\nThe nominal plan" : "\nThe plan")
        + " meets %s in %s.\nThe deadline is %s; the finish is %s, %s.\nMost often on the driving path: %s.\n"
            .formatted(
                Wording.limits(first.problem()),
                finish(first).chance(),
                context.time(first.problem().deadline(), List.of()),
                finish(first).percentile(50, context),
                finish(first).percentile(80, context),
                drivers(first).stream()
                    .limit(DRIVERS_NAMED)
                    .map(
                        bar ->
                            "%s (%s%%)"
                                .formatted(
                                    Wording.label(bar.activity()), Math.round(100 * bar.share())))
                    .collect(joining(", ")));
  }

  /** The distributions and the driving activities, as SVG. */
  public String figure() {
    List<DistributionFigure.Panel> panels = new ArrayList<>();
    for (Answer plan : plans) {
      FinishSample finish = finish(plan);
      String title =
          "%s: on time in %s%%"
              .formatted(
                  solved ? Wording.model(plan.problem()) : "The plan", finish.onTimePercent());
      panels.add(
          new DistributionFigure.Panel(
              title,
              finish.histogram(),
              List.of(finish.percentile(50, context), finish.percentile(80, context)),
              drivers(plan)));
    }
    return new DistributionFigure(
            "Distribution of the finish", panels, plans.get(0).problem().deadline())
        .svg(
            "Of %s, half finish by P50, and four in five by P80."
                .formatted(finish(plans.get(0)).draws.words()),
            "Activities by how often they are on the driving path",
            tick ->
                context
                    .date(tick.max(BigDecimal.ZERO), List.of())
                    .map(String::valueOf)
                    .orElse(Decimals.text(tick)));
  }

  private List<DistributionFigure.Bar> drivers(Answer plan) {
    List<Activity> all = plan.problem().project().activities();
    return IntStream.range(0, all.size())
        .filter(row -> !Actual.isDone(context.actuals().get(all.get(row).id())))
        .mapToObj(row -> new DistributionFigure.Bar(all.get(row), finish(plan).drivingShare(row)))
        .sorted(Comparator.comparingDouble(bar -> -bar.share()))
        .toList();
  }

  private static FinishSample finish(Answer plan) {
    return requireNonNull(plan.finish());
  }
}
