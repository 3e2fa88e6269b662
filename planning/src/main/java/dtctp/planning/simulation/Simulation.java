package dtctp.planning.simulation;

import static java.util.stream.Collectors.joining;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.instances.planner.ProjectContext;
import dtctp.output.text.Cell;
import dtctp.output.text.Columns;
import dtctp.output.text.TextTable;
import dtctp.planning.Answer;
import dtctp.planning.ChosenModes;
import dtctp.planning.Session;
import dtctp.planning.Wording;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.FinishSample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What robustness buys and costs: robust plans beside the nominal one, under random costs. */
public final class Simulation {

  private static final int DRIVERS_NAMED = 5;

  /** The answer to the nominal question. Without a plan there, there is no table. */
  public final Answer baseline;

  private final List<CostSample> draws = new ArrayList<>();

  /** False if every row has the same modes, so that no plan has a price over another. */
  private final boolean solved;

  private Simulation(List<Answer> answers, Draws kind, boolean solved) {
    this.solved = solved;
    baseline = answers.get(0);
    answers.stream()
        .filter(answer -> answer.solution() != null)
        .forEach(answer -> draws.add(CostSample.draw(answer, kind)));
  }

  /** Solves and samples the questions, which may differ in model and gamma alone. */
  public static Simulation ofBestPlans(List<Problem> questions, Draws draws, Session session) {
    return new Simulation(
        solve(nominalFirst(questions), session).stream()
            .map(answer -> answer.sampled(draws))
            .toList(),
        draws,
        true);
  }

  /** Samples one plan, and holds it against its robust cost in each of the questions. */
  public static Simulation ofModes(List<Problem> questions, List<Integer> modes, Draws draws) {
    List<Answer> priced =
        nominalFirst(questions).stream()
            .map(question -> ChosenModes.price(question, modes))
            .toList();
    // Modes that are late as planned still have a chance.
    FinishSample finish = FinishSample.of(questions.get(0), modes, draws);
    return new Simulation(
        priced.stream().map(answer -> answer.with(finish, null)).toList(), draws, false);
  }

  /** When the plans finish; empty if no duration has a range. */
  public Optional<FinishReport> finishes(ProjectContext context) {
    List<Answer> plans =
        solved ? draws.stream().map(CostSample::answer).toList() : List.of(baseline);
    return baseline.finish() == null
        ? Optional.empty()
        : Optional.of(new FinishReport(plans, solved, context));
  }

  private static List<Problem> nominalFirst(List<Problem> questions) {
    List<Problem> all = new ArrayList<>(questions);
    all.removeIf(question -> question.model() == CostModel.NOMINAL);
    all.add(0, questions.get(0).model(CostModel.NOMINAL).gamma(0));
    return all;
  }

  /** What the columns of {@link #table} mean. */
  public String key() {
    return """

        exceed   draws that cost more than the robust cost
        bound    the Bertsimas-Sim limit on that chance
        """
        + (solved
            ? """
        price    the plan's nominal cost, above the nominal plan's
        premium  the plan's robust cost, above the nominal plan's cost
        """
            : "premium  the plan's robust cost, above its nominal cost\n")
        + "\n";
  }

  public TextTable table() {
    return questions()
        .add("status", sample -> sample.answer().status())
        .add("nominal_cost", CostSample::undisrupted)
        .add("robust_cost", sample -> sample.plan().objective())
        .add("mean", sample -> money(sample, sample.costs().mean()))
        .add("p95", sample -> money(sample, sample.costs().p95()))
        .add("exceed_percent", sample -> percent(sample.exceeding()))
        .add("bound_percent", Simulation::bound)
        .add("price_percent", sample -> solved ? increase(sample.undisrupted()) : null)
        .add("premium_percent", sample -> increase(sample.plan().objective()))
        .add("p50", sample -> money(sample, sample.costs().p50()))
        .add("p80", sample -> money(sample, sample.costs().p80()))
        .table(draws);
  }

  /** The modes of each plan, for {@code evaluate}. */
  public TextTable plans() {
    return questions()
        .add("deadline", sample -> sample.problem().deadline())
        .add("makespan", sample -> sample.plan().makespan())
        .add("modes", sample -> Wording.modes(sample.plan().modes(), " "))
        .table(draws);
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

  /** What drives the nominal plan's cost most, as a sentence; empty if nothing does. */
  public String mainDrivers() {
    CostSample sample = draws.get(0);
    Map<String, Double> shares = new LinkedHashMap<>();
    sample.drivers().stream()
        .limit(DRIVERS_NAMED)
        .forEach(driver -> shares.put(Wording.label(driver.activity()), driver.share()));
    if (sample.timeVariance() > 0) {
      shares.put("the cost of time", sample.timeVariance() / sample.variance());
    }
    return shares.isEmpty()
        ? ""
        : "The variance of the %splan's cost comes most from %s.\n"
            .formatted(
                solved ? "nominal " : "",
                shares.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .map(
                        share ->
                            "%s (%s%%)"
                                .formatted(share.getKey(), Math.round(100 * share.getValue())))
                    .collect(joining(", ")));
  }

  /** The distributions and their drivers, as SVG. */
  public String figure() {
    List<DistributionFigure.Panel> panels = new ArrayList<>();
    for (CostSample sample : draws) {
      String robust =
          sample.problem().model() == CostModel.NOMINAL
              ? ""
              : ": robust cost " + Wording.money(sample.plan().objective());
      panels.add(
          new DistributionFigure.Panel(
              Wording.model(sample.problem()) + robust,
              sample.costs(),
              List.of(),
              sample.drivers().stream()
                  .map(one -> new DistributionFigure.Bar(one.activity(), one.share()))
                  .toList()));
    }
    return new DistributionFigure("Distribution of cost", panels, null)
        .svg(
            "Half of the draws cost at most P50, and four in five at most P80.",
            "Activities by their share of the variance",
            Wording::money);
  }

  private static List<Answer> solve(List<Problem> questions, Session session) {
    List<Search> searches = new ArrayList<>();
    for (Problem question : questions) {
      double share = 1.0 / (questions.size() - searches.size());
      Search search = session.search(question, session.limits, share);
      searches.forEach(earlier -> earlier.bestModes().ifPresent(search::offer));
      if (!session.isOver()) {
        session.run(search);
      }
      searches.add(search);
    }
    // An unproven baseline may be beaten by a robust plan, whose price would then be negative.
    searches.forEach(search -> search.bestModes().ifPresent(searches.get(0)::offer));
    return searches.stream()
        .map(each -> Answer.of(each.problem(), each.result(), 0, List.of()))
        .toList();
  }

  private static Columns<CostSample> questions() {
    return new Columns<CostSample>()
        .add("model", sample -> sample.problem().model())
        .add("gamma", sample -> sample.problem().gamma());
  }

  private static Cell money(CostSample sample, double cost) {
    return Cell.fixed(cost, Math.max(2, sample.plan().objective().scale()));
  }

  private static @Nullable Cell bound(CostSample sample) {
    return sample.problem().model() == CostModel.HAZIR1 && sample.timeVariance() == 0
        ? percent(CostSample.bertsimasSimBound(sample.drivers().size(), sample.problem().gamma()))
        : null;
  }

  /** A bonus can make the baseline negative; where it is zero, the cell is empty. */
  private Cell increase(BigDecimal cost) {
    BigDecimal base = draws.get(0).plan().objective();
    return percent(cost.subtract(base).doubleValue() / base.abs().doubleValue());
  }

  private static Cell percent(double share) {
    return Cell.fixed(100 * share, 2);
  }
}
