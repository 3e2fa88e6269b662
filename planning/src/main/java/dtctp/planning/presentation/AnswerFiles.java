package dtctp.planning.presentation;

import dtctp.core.Solution;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.core.io.OutputFile;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.MissedDate;
import dtctp.instances.planner.ProjectContext;
import dtctp.output.chart.Chart;
import dtctp.output.chart.NoFontsException;
import dtctp.output.chart.Series;
import dtctp.output.text.Cell;
import dtctp.output.text.Columns;
import dtctp.output.text.TextTable;
import dtctp.planning.Answer;
import dtctp.planning.OutputFolder;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.risk.Confidence;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The files that hold a plan. */
public final class AnswerFiles {
  /** Every file that an answer may have. The last four need a schedule. */
  public static final List<String> NAMES =
      List.of(
          "result.json",
          "schedule.csv",
          "changes.csv",
          "plan.xlsx",
          "plan.html",
          "gantt.svg",
          "progress.csv",
          "confidence.csv",
          "confidence.svg",
          "missed-dates.csv",
          "plan.xml",
          "recovered.xer",
          "recovered.xml");

  private final Path folder;

  /** Refuses a folder that cannot take them, before any solving. */
  public AnswerFiles(OutputFolder out, boolean ofSchedule) {
    NAMES.subList(0, NAMES.size() - (ofSchedule ? 2 : 4)).forEach(out::claim);
    folder = out.folder();
  }

  /** Writes what holds with a plan or without one. */
  public void writeResult(Answer answer, ProjectContext context) {
    OutputFile.write(folder.resolve("result.json"), AnswerJson.of(answer, context));
    WorkCalendar calendar = context.calendar();
    if (calendar != null && !context.missedDates().isEmpty()) {
      Columns<MissedDate> columns = new Columns<>();
      columns.add("activity", missed -> missed.activity().id());
      columns.add("name", missed -> missed.activity().name());
      columns.add("finish_by", MissedDate::date);
      columns.add(
          "finish_by_date",
          missed ->
              EarliestTimes.calendarOf(missed.activity(), calendar)
                  .finishDate(missed.date())
                  .orElse(null));
      columns.add("present_finish", MissedDate::finish);
      columns.add(
          "present_finish_date",
          missed ->
              EarliestTimes.calendarOf(missed.activity(), calendar)
                  .finishDate(missed.finish())
                  .orElse(null));
      columns.add("treatment", missed -> missed.binding() ? "must be recovered" : "set aside");
      OutputFile.write(
          folder.resolve("missed-dates.csv"), columns.table(context.missedDates()).csv());
    }
  }

  /**
   * Writes cost against confidence. The plan stands without the figure, so a lack of fonts only
   * earns a warning.
   */
  public void writeCosts(Confidence confidence, Answer answer, Consumer<String> warnings) {
    TextTable table = new TextTable("on_time_percent", "objective", "makespan", "modes");
    Chart chart =
        new Chart(
            "Cost against confidence, for the deadline "
                + Decimals.text(answer.problem().deadline()),
            "draws that are on time (%)",
            "cost (" + Wording.model(answer.problem()) + ")");
    Series line = chart.series("cheapest plans found", Series.Shape.LINE);
    for (Confidence.Plan plan : confidence.plans()) {
      Solution solution = plan.solution();
      table.add(
          BigDecimal.valueOf(plan.onTimePercent() + 1e-9).setScale(2, RoundingMode.FLOOR),
          solution.objective(),
          solution.makespan(),
          Wording.modes(solution.modes(), " "));
      line.add(plan.onTimePercent(), solution.objective().doubleValue());
      if (answer.solution() != null && answer.solution().modes().equals(solution.modes())) {
        chart.mark(
            "the plan for " + Decimals.text(confidence.percent()) + "%",
            plan.onTimePercent(),
            solution.objective().doubleValue());
      }
    }
    OutputFile.write(folder.resolve("confidence.csv"), table.csv());
    try {
      chart.writeSvg(folder.resolve("confidence.svg"));
    } catch (NoFontsException e) {
      warnings.accept(e.getMessage());
    }
  }

  /** Writes the plan, with the warnings that a reader of the page or the workbook must not miss. */
  public void write(Answer answer, DetailedPlan plan, List<String> caveats) {
    TextTable trace = new TextTable("seconds", "objective", "bound");
    answer.trace().forEach(p -> trace.add(Cell.fixed(p.seconds(), 4), p.objective(), p.bound()));
    PlainWords words = new PlainWords(answer, plan);
    Milestones milestones = Milestones.of(plan);
    writeResult(answer, plan.context());
    OutputFile.write(
        folder.resolve("schedule.csv"), PlanColumn.stored(plan).table(plan.activities()).csv());
    OutputFile.write(
        folder.resolve("changes.csv"), PlanColumn.ofChanges(plan).table(plan.changes()).csv());
    OutputFile.write(folder.resolve("progress.csv"), trace.csv());
    OutputFile.write(folder.resolve("gantt.svg"), GanttFigure.svg(plan));
    OutputFile.write(folder.resolve("plan.html"), PlanPage.html(plan, words, milestones, caveats));
    XlsxFile book =
        new XlsxFile()
            .labelled("Summary", summary(answer, plan, words, caveats))
            .table("Changes", PlanColumn.ofChanges(plan).cells(plan.changes()))
            .table("Schedule", PlanColumn.shown(plan, column -> true).cells(plan.activities()));
    if (!milestones.moves().isEmpty()) {
      book.table("Milestones", milestones.columns(name -> name).cells(milestones.moves()));
    }
    book.write(folder.resolve("plan.xlsx"));
  }

  private static List<List<Object>> summary(
      Answer answer, DetailedPlan plan, PlainWords words, List<String> caveats) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("project", plan.context().title()));
    rows.add(List.of("answer", words.headline()));
    words.sentences().forEach(sentence -> rows.add(List.of("", sentence)));
    rows.add(List.of("added cost", plan.addedCost()));
    rows.add(List.of("total cost", plan.solution().objective()));
    AnswerText.summary(answer, plan.context()).entrySet().stream()
        .filter(line -> !List.of("objective", "missed", "modes", "seconds").contains(line.getKey()))
        .forEach(line -> rows.add(List.of(line.getKey(), line.getValue())));
    rows.add(List.of("driving path", String.join(" -> ", plan.drivingPath())));
    caveats.forEach(caveat -> rows.add(List.of("note", caveat)));
    return rows;
  }
}
