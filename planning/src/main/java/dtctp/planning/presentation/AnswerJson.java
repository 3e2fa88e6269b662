package dtctp.planning.presentation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Solution;
import dtctp.core.io.Decimals;
import dtctp.instances.planner.ProjectContext;
import dtctp.instances.planner.WorkCalendar;
import dtctp.output.text.Cell;
import dtctp.planning.Answer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An answer as one JSON object on one line. Numbers are exact and have no exponent. */
public final class AnswerJson {
  private static final int FORMAT = 1;

  private final JsonGenerator json;

  private AnswerJson(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Answer answer, ProjectContext context) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new AnswerJson(json).write(answer, context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void write(Answer answer, ProjectContext context) throws IOException {
    Solution solution = answer.solution();
    json.writeStartObject();
    json.writeStringField("status", answer.status().toString());
    number("objective", answer.objective());
    number("bound", answer.bound());
    number("gap_percent", answer.gapPercent());
    number("makespan", solution == null ? null : solution.makespan());
    number("deadline", answer.deadline());
    if (solution == null) {
      json.writeNullField("modes");
      json.writeStringField("reason", answer.reason());
    } else {
      int[] modes = solution.modes().stream().mapToInt(Integer::intValue).toArray();
      json.writeFieldName("modes");
      json.writeArray(modes, 0, modes.length);
    }
    seconds(answer.seconds());
    question(answer);
    if (context.addedCostOnly()) {
      json.writeBooleanField("added_cost_only", true);
    }
    dates(answer, context);
    json.writeArrayFieldStart("trace");
    for (Progress progress : answer.trace()) {
      json.writeStartObject();
      seconds(progress.seconds());
      number("objective", progress.objective());
      number("bound", progress.bound());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("format", FORMAT);
    json.writeEndObject();
  }

  private void question(Answer answer) throws IOException {
    Problem problem = answer.problem();
    json.writeStringField("model", problem.model().toString());
    json.writeNumberField("gamma", problem.gamma());
    number("epsilon", problem.epsilon());
    number("indirect_cost", problem.indirectCost());
    if (problem.hasDueDateCost()) {
      number("due", problem.due());
      number("penalty", problem.penalty());
      number("bonus", problem.bonus());
    }
    number("fastest_makespan", problem.project().fastestMakespan());
    Answer.Budget budget = answer.budget();
    if (budget != null) {
      number("budget", budget.amount());
      number("deadline_bound", budget.deadlineBound());
      if (answer.solution() == null) {
        number("least_cost", budget.leastCost());
      }
    }
  }

  private void dates(Answer answer, ProjectContext context) throws IOException {
    WorkCalendar calendar = context.calendar();
    if (calendar != null) {
      Solution solution = answer.solution();
      BigDecimal deadline = answer.deadline();
      date("start_date", calendar.finishDate(BigDecimal.ZERO).orElse(null));
      date(
          "finish_date",
          solution == null ? null : calendar.finishDate(solution.makespan()).orElse(null));
      date("deadline_date", deadline == null ? null : calendar.finishDate(deadline).orElse(null));
    }
  }

  private void date(String name, @Nullable LocalDate date) throws IOException {
    json.writeStringField(name, date == null ? null : date.toString());
  }

  private void seconds(double seconds) throws IOException {
    json.writeFieldName("seconds");
    json.writeNumber(Cell.fixed(seconds, 4).text());
  }

  private void number(String name, @Nullable BigDecimal value) throws IOException {
    json.writeFieldName(name);
    if (value == null) {
      json.writeNull();
    } else {
      json.writeNumber(Decimals.text(value));
    }
  }
}
