package dtctp.planning.simulation;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.io.Decimals;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import dtctp.planning.Answer;
import dtctp.planning.Session;
import dtctp.planning.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What robustness buys and costs: robust plans beside the nominal one, under random costs. */
public final class Simulation {
  private static final int MOST_SAMPLES = 10_000_000;
  private static final int DRIVERS_NAMED = 5;
  private static final List<String> HEADINGS =
      List.of(
          "model",
          "gamma",
          "status",
          "nominal_cost",
          "robust_cost",
          "mean",
          "p95",
          "exceed_percent",
          "bound_percent",
          "price_percent",
          "premium_percent",
          "p50",
          "p80");

  private final List<Answer> plans = new ArrayList<>();
  private final List<List<@Nullable Object>> rows = new ArrayList<>();
  private final List<CostSample> draws = new ArrayList<>();

  /** Solves and samples the questions, which may differ in model and gamma alone. */
  public Simulation(List<Problem> questions, int samples, Session session) {
    if (samples < 1 || samples > MOST_SAMPLES) {
      throw new InputException(
          "the number of samples is %s; give 1 to %s".formatted(samples, MOST_SAMPLES));
    }
    List<Problem> all = new ArrayList<>(questions);
    all.removeIf(question -> question.model() == CostModel.NOMINAL);
    all.add(0, questions.get(0).model(CostModel.NOMINAL).gamma(0));
    solve(all, session);
    Solution baseline = plans.get(0).solution();
    for (Answer answer : plans) {
      Solution plan = answer.solution();
      if (plan != null && baseline != null) {
        CostSample sample =
            CostSample.draw(answer.problem(), plan, samples, session.limits().seed());
        draws.add(sample);
        rows.add(row(answer.status(), sample, baseline));
      }
    }
  }

  /** The answer to the nominal question. Without a plan there, there is no table. */
  public Answer baseline() {
    return plans.get(0);
  }

  public TextTable table() {
    TextTable table = new TextTable(HEADINGS);
    rows.forEach(table::addRow);
    return table;
  }

  /** The modes of each plan, for {@code evaluate}. */
  public TextTable plans() {
    TextTable table = new TextTable("model", "gamma", "deadline", "makespan", "modes");
    for (Answer answer : plans) {
      Solution plan = answer.solution();
      if (plan != null) {
        Problem asked = answer.problem();
        String modes = Wording.modes(plan.modes(), " ");
        table.add(asked.model(), asked.gamma(), asked.deadline(), plan.makespan(), modes);
      }
    }
    return table;
  }

  /** For each plan, its uncertain activities by their share of the variance of its cost. */
  public TextTable drivers() {
    TextTable table =
        new TextTable("model", "gamma", "activity", "name", "deviation", "variance_percent");
    for (CostSample sample : draws) {
      for (CostSample.Driver driver : sample.drivers()) {
        table.add(
            sample.problem().model(),
            sample.problem().gamma(),
            driver.activity().id(),
            driver.activity().name(),
            driver.deviation(),
            percent(driver.share()));
      }
    }
    return table;
  }

  /** The activities that drive the nominal plan's cost most, as a sentence; empty if none does. */
  public String mainDrivers() {
    return draws.get(0).drivers().stream()
        .limit(DRIVERS_NAMED)
        .map(d -> "%s (%s%%)".formatted(Wording.label(d.activity()), Math.round(100 * d.share())))
        .reduce((first, next) -> first + ", " + next)
        .map(list -> "The variance of the nominal plan's cost comes most from " + list + ".\n")
        .orElse("");
  }

  /** The distributions and their drivers, as SVG. */
  public String figure() {
    return DistributionFigure.svg(draws);
  }

  private void solve(List<Problem> questions, Session session) {
    List<Search> searches = new ArrayList<>();
    for (Problem question : questions) {
      double share = 1.0 / (questions.size() - searches.size());
      Search search = session.search(question, session.limits(), share);
      searches.forEach(earlier -> earlier.bestModes().ifPresent(search::offer));
      if (!session.isOver()) {
        session.run(search);
      }
      searches.add(search);
    }
    // An unproven baseline may be beaten by a robust plan, whose price would then be negative.
    searches.forEach(search -> search.bestModes().ifPresent(searches.get(0)::offer));
    searches.forEach(
        search -> plans.add(Answer.of(search.problem(), search.result(), 0, List.of())));
  }

  private static List<@Nullable Object> row(Status status, CostSample sample, Solution baseline) {
    Problem asked = sample.problem();
    Solution plan = sample.plan();
    BigDecimal undisrupted = plan.objective().subtract(plan.deviationCost());
    int decimals = Math.max(2, plan.objective().scale());
    return Arrays.asList(
        asked.model(),
        asked.gamma(),
        status,
        Decimals.normal(undisrupted),
        plan.objective(),
        Cell.fixed(sample.mean(), decimals),
        Cell.fixed(sample.p95(), decimals),
        percent(sample.exceeding()),
        asked.model() == CostModel.HAZIR1
            ? percent(CostSample.bertsimasSimBound(sample.drivers().size(), asked.gamma()))
            : null,
        increase(undisrupted, baseline),
        increase(plan.objective(), baseline),
        Cell.fixed(sample.p50(), decimals),
        Cell.fixed(sample.p80(), decimals));
  }

  /** A bonus can make the baseline negative; where it is zero, the cell is empty. */
  private static Cell increase(BigDecimal cost, Solution baseline) {
    BigDecimal base = baseline.objective();
    return percent(cost.subtract(base).doubleValue() / base.abs().doubleValue());
  }

  private static Cell percent(double share) {
    return Cell.fixed(100 * share, 2);
  }
}
