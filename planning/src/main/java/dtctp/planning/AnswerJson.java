package dtctp.planning;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Solution;
import dtctp.core.internal.Decimals;
import dtctp.output.text.Cell;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An answer as one JSON object on one line. Numbers are exact and have no exponent. */
public final class AnswerJson {
  private static final int FORMAT = 1;

  private final JsonGenerator json;

  private AnswerJson(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Answer answer) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new AnswerJson(json).write(answer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void write(Answer answer) throws IOException {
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
    number("fastest_makespan", problem.project().fastestMakespan());
    Answer.Budget budget = answer.budget();
    if (budget != null) {
      number("budget", budget.amount());
      number("deadline_bound", budget.deadlineBound());
    }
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
