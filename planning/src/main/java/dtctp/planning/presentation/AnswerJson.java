package dtctp.planning.presentation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Solution;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import dtctp.core.question.TimeRates;
import dtctp.instances.planner.ProjectContext;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import dtctp.planning.Answer;
import dtctp.planning.risk.Confidence;
import dtctp.planning.risk.FinishSample;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer as one JSON object on one line. Numbers are exact and have no exponent. */
public final class AnswerJson {
  private static final int FORMAT = 1;

  private final JsonGenerator json;

  private AnswerJson(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Answer answer, ProjectContext context) {
    return of(answer, context, Map.of());
  }

  /** With these tables too, each as a list of objects under its name. */
  public static String of(Answer answer, ProjectContext context, Map<String, TextTable> tables) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new AnswerJson(json).write(answer, context, tables);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void write(Answer answer, ProjectContext context, Map<String, TextTable> tables)
      throws IOException {
    Solution solution = answer.solution();
    BigDecimal makespan = solution == null ? null : solution.makespan();
    json.writeStartObject();
    field("status", answer.status().toString());
    field("objective", answer.objective());
    field("bound", answer.bound());
    field("gap_percent", answer.gapPercent());
    field("makespan", makespan);
    field("deadline", answer.deadline());
    if (solution == null) {
      field("modes", null);
      field("reason", answer.reason());
    } else {
      int[] modes = solution.modes().stream().mapToInt(Integer::intValue).toArray();
      json.writeFieldName("modes");
      json.writeArray(modes, 0, modes.length);
    }
    seconds(answer.seconds());
    question(answer);
    if (context.addedCostOnly()) {
      field("added_cost_only", true);
    }
    WorkCalendar calendar = context.calendar();
    if (calendar != null) {
      field("start_date", calendar.start(BigDecimal.ZERO).toLocalDate().toString());
      date("finish_date", makespan, answer, context);
      date("deadline_date", answer.deadline(), answer, context);
    }
    chance(answer, context);
    Answer relaxed = answer.withoutMissedDates();
    if (relaxed != null) {
      field("objective_without_missed_dates", relaxed.objective());
    }
    AddedCost added = new AddedCost(answer, context);
    field("added_cost", added.amount().orElse(null));
    field("added_cost_gap_percent", added.gapPercent().orElse(null));
    json.writeArrayFieldStart("trace");
    for (Progress progress : answer.trace()) {
      json.writeStartObject();
      seconds(progress.seconds());
      field("objective", progress.objective());
      field("bound", progress.bound());
      json.writeEndObject();
    }
    json.writeEndArray();
    for (Map.Entry<String, TextTable> table : tables.entrySet()) {
      rows(table.getKey(), table.getValue());
    }
    field("format", FORMAT);
    json.writeEndObject();
  }

  private void question(Answer answer) throws IOException {
    Problem problem = answer.problem();
    Question question = problem.question();
    for (Map.Entry<String, @Nullable Object> term : question.json(question.format()).entrySet()) {
      if (!term.getKey().equals(Term.DEADLINE.column())) {
        field(term.getKey(), term.getValue());
      }
    }
    if (!problem.rates().isEmpty()) {
      rates(problem.rates());
    }
    field("fastest_makespan", problem.project().fastestMakespan());
    Answer.Budget budget = answer.budget();
    if (budget != null) {
      field("budget", budget.amount());
      field("deadline_bound", budget.deadlineBound());
      if (answer.solution() == null) {
        field("least_cost", budget.leastCost());
      }
    }
  }

  private void chance(Answer answer, ProjectContext context) throws IOException {
    FinishSample finish = answer.finish();
    Confidence asked = answer.confidence();
    if (asked != null) {
      field("confidence_percent", asked.percent());
    }
    if (finish != null) {
      for (Map.Entry<String, @Nullable Object> figure : finish.figures(context).entrySet()) {
        field(figure.getKey(), figure.getValue());
      }
    }
  }

  private void rows(String name, TextTable table) throws IOException {
    json.writeArrayFieldStart(name);
    for (List<Cell> row : table.rows()) {
      json.writeStartObject();
      for (int k = 0; k < row.size(); k++) {
        Cell cell = row.get(k);
        field(
            table.headings.get(k).text(),
            cell.text().isEmpty()
                ? null
                : cell.numeric() ? new BigDecimal(cell.text()) : cell.text());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void rates(List<TimeRates> all) throws IOException {
    json.writeArrayFieldStart("rates");
    for (TimeRates rates : all) {
      json.writeStartObject();
      field("milestone", rates.milestone());
      field("calendar_days", rates.calendarDays());
      field("indirect_cost", rates.indirect());
      field("due", rates.due());
      field("penalty", rates.penalty());
      field("bonus", rates.bonus());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void date(String name, @Nullable BigDecimal time, Answer answer, ProjectContext context)
      throws IOException {
    field(
        name,
        time == null
            ? null
            : context.date(time, answer.schedule()).map(String::valueOf).orElse(null));
  }

  private void seconds(double seconds) throws IOException {
    json.writeFieldName("seconds");
    json.writeNumber(Cell.fixed(seconds, 4).text());
  }

  private void field(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    if (value instanceof BigDecimal exact) {
      json.writeNumber(Decimals.text(exact));
    } else {
      json.writeObject(value);
    }
  }
}
