package dtctp.campaigns.worker;

import dtctp.campaigns.store.Task;
import dtctp.core.Checker;
import dtctp.core.Evaluation;
import dtctp.core.FastEvaluator;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Solution;
import dtctp.core.counting.EvaluationCounter;
import dtctp.core.io.Phrases;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Answers the lines of one outside solver: it prices their modes, counts, and keeps the best. */
final class Referee {
  private final Problem problem;
  private final double limit;
  private final EvaluationCounter counter;

  /** Null if the problem's numbers are too fine for it. The checker can still price answers. */
  private @Nullable FastEvaluator evaluator;

  /** Null unless a curve is asked for. */
  private @Nullable CurveReferee curve;

  private String whyNoEvaluator = "";
  private volatile boolean answered;
  private @Nullable BigDecimal best;
  private volatile @Nullable String refusal;
  private volatile boolean asked;
  private volatile double firstLateAnswer = Double.NaN;
  private final ImprovementSender sender;

  Referee(Task task, Problem problem, ImprovementSender sender) {
    this.problem = problem;
    this.limit = GracePeriods.limit(task);
    this.sender = sender;
    counter = new EvaluationCounter(task.limits().budget());
    sender.counting(counter::spent);
    try {
      curve = task.asked().curve() ? new CurveReferee(problem, sender) : null;
      evaluator = new FastEvaluator(problem);
    } catch (InputException e) {
      whyNoEvaluator = "the suite cannot evaluate for it: " + e.getMessage();
      refusal = task.asked().curve() ? whyNoEvaluator : null;
    }
  }

  /**
   * Takes one line, and returns the reply if it asks for one.
   *
   * @param clock gives the run's seconds
   * @throws InputException if the line makes the run invalid
   */
  @Nullable String take(SolverOutput.Line line, DoubleSupplier clock) {
    boolean late = line.seconds() > limit;
    AnswerLine answer = AnswerLine.parse(line.text(), line.whole() && !late);
    List<List<Integer>> batch = answer.batch();
    String reply = batch == null ? null : evaluate(batch, answer.deadline(), clock);
    List<Integer> modes = answer.modes();
    if (late) {
      if (modes != null && Double.isNaN(firstLateAnswer)) {
        firstLateAnswer = line.seconds();
      }
      return reply;
    }
    // An outside solver reports no work, so only the lines themselves are counted.
    if (modes != null && counter.admitPriced(modes)) {
      keep(modes, price(modes), line.seconds());
    }
    if (answer.bound() != null && curve == null) {
      sender.claimed(answer.bound());
    }
    if (answer.refusal() != null) {
      refusal = answer.refusal();
    }
    return reply;
  }

  boolean hasAnswer() {
    return answered;
  }

  boolean wasAsked() {
    return asked;
  }

  @Nullable String refusal() {
    return refusal;
  }

  /** For a solver none of whose lines gave modes that are on time. */
  String whyUnanswered(String lastLine) {
    if (!Double.isNaN(firstLateAnswer)) {
      return String.format(
          Locale.ROOT,
          "its first answer came after %.2f s, past the limit; print and flush each one at once",
          firstLateAnswer);
    }
    if (asked) {
      return "it spent %s, and found no modes that are on time"
          .formatted(Phrases.count(counter.spent(), "evaluation"));
    }
    return lastLine.isEmpty()
        ? "it printed nothing on standard output"
        : "it printed no line of JSON like {\"modes\": [1, 3, 2]}; its last line was: " + lastLine;
  }

  /** The clock is read for each choice, so that a batch sent at the last moment gains nothing. */
  private String evaluate(
      List<List<Integer>> batch, @Nullable BigDecimal deadline, DoubleSupplier clock) {
    asked = true;
    if (evaluator == null) {
      refusal = whyNoEvaluator;
    }
    StringBuilder reply = new StringBuilder("{\"results\": [");
    String comma = "";
    boolean inTime = true;
    for (List<Integer> modes : batch) {
      double seconds = clock.getAsDouble();
      inTime = seconds <= limit;
      if (evaluator == null || !inTime || counter.left() == 0) {
        break;
      }
      Evaluation result = evaluator.evaluate(modes);
      counter.count(modes);
      if (result.isOnTime()) {
        keep(modes, result.objective(), seconds);
      }
      String fields =
          curve == null
              ? fields(result.objective(), result.makespan(), result.lateness())
              : curve.fields(modes, result, deadline);
      reply.append(comma).append('{').append(fields).append('}');
      comma = ", ";
    }
    long left = counter.left();
    reply
        .append("], \"left\": ")
        .append(left == EvaluationCounter.UNLIMITED ? "null" : inTime ? left : 0);
    return reply.append("}\n").toString();
  }

  static String fields(BigDecimal objective, BigDecimal makespan, BigDecimal lateness) {
    return "\"objective\": "
        + objective.toPlainString()
        + ", \"makespan\": "
        + makespan.toPlainString()
        + ", \"lateness\": "
        + lateness.toPlainString();
  }

  private void keep(List<Integer> modes, BigDecimal objective, double seconds) {
    if (curve != null) {
      answered |= curve.offer(modes, seconds);
    } else if (best == null || objective.compareTo(best) < 0) {
      answered = true;
      best = objective;
      sender.improved(new Progress(seconds, objective, null), modes);
    }
  }

  /** On a curve, late modes are no fault: they only count nowhere. */
  private BigDecimal price(List<Integer> modes) {
    Evaluation fast = evaluator == null ? null : evaluator.evaluate(modes);
    return fast != null && (fast.isOnTime() || curve != null)
        ? fast.objective()
        : Checker.check(problem, modes).map(Solution::objective).orElseThrow(() -> late(modes));
  }

  private InputException late(List<Integer> modes) {
    BigDecimal makespan = Checker.makespan(problem.project(), modes);
    return new InputException(
        makespan.compareTo(problem.deadline()) > 0
            ? "the solver's modes take %s and miss the deadline of %s"
                .formatted(makespan, problem.deadline())
            : "with the solver's modes, an activity misses its finish_by date");
  }
}
