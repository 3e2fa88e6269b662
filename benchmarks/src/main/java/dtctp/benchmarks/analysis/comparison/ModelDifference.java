package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import dtctp.campaigns.store.Task;
import dtctp.core.CostModel;
import dtctp.core.question.ModelOrder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * How much dearer one model is than another, on the questions that were answered under both.
 *
 * @param gammaLabel gamma as the spec wrote it
 * @param setting the other parts of the question that the campaign varies, such as theta, by name
 */
public record ModelDifference(
    CostModel cheaper,
    CostModel dearer,
    int activities,
    int gamma,
    String gammaLabel,
    Map<String, Object> setting,
    List<QuestionPair> pairs) {

  /** One question under both models. */
  public record QuestionPair(QuestionKey key, OptimumRange cheaper, OptimumRange dearer) {
    /** Between the best known values. */
    public double percent() {
      return Gap.to(dearer.best(), cheaper.best(), cheaper);
    }

    /** The least that the two optima can differ by, given the bounds. */
    public double leastPercent() {
      BigDecimal bound = dearer.bound();
      BigDecimal best = cheaper.best();
      BigDecimal lowest = cheaper.leastScale() == 0 ? best : cheaper.bound();
      if (bound == null || best == null || lowest == null) {
        return 0;
      }
      // With a bonus, the cheaper optimum may be furthest from 0 at its bound.
      double scale =
          Math.max(cheaper.scale(best.doubleValue()), cheaper.scale(lowest.doubleValue()));
      return Math.max(0, Gap.share(bound.subtract(best).doubleValue(), scale));
    }

    /** The most that they can differ by; NaN without a bound for the cheaper model. */
    public double mostPercent() {
      return key.gamma() == 0 ? 0 : Gap.atMost(dearer.best(), cheaper.bound(), cheaper);
    }

    public boolean proven() {
      return cheaper.proven() && dearer.proven();
    }

    public boolean restsOnImportedBounds() {
      return cheaper.hasImportedBound() || dearer.hasImportedBound();
    }
  }

  /** Each robust model of the campaign against the next cheaper one. */
  public static List<ModelDifference> betweenModels(
      ScoredCampaign campaign, Function<Task, Map<String, Object>> setting) {
    Set<CostModel> asked =
        campaign.counted().stream().map(s -> s.benchmarkCase().model()).collect(toSet());
    List<CostModel> robust =
        ModelOrder.CHEAPEST_FIRST.stream().skip(1).filter(asked::contains).toList();
    List<ModelDifference> gaps = new ArrayList<>();
    for (int i = 1; i < robust.size(); i++) {
      gaps.addAll(between(robust.get(i - 1), robust.get(i), campaign, setting));
    }
    return gaps;
  }

  /**
   * The price of robustness: each robust model against the nominal one. Within a size and setting,
   * only the projects and deadlines that every model and gamma share are used, if there are any.
   */
  public static List<ModelDifference> overNominal(
      ScoredCampaign campaign, Function<Task, Map<String, Object>> setting) {
    List<ModelDifference> all = new ArrayList<>();
    for (CostModel model : ModelOrder.CHEAPEST_FIRST.subList(1, ModelOrder.CHEAPEST_FIRST.size())) {
      all.addAll(between(CostModel.NOMINAL, model, campaign, setting));
    }
    all.sort(Comparator.comparing(ModelDifference::activities));
    List<ModelDifference> gaps = new ArrayList<>();
    for (List<ModelDifference> size :
        Grouping.by(all, gap -> List.of(gap.activities(), gap.setting())).values()) {
      Set<QuestionKey> common = new HashSet<>(size.get(0).nominalKeys());
      size.forEach(gap -> common.retainAll(gap.nominalKeys()));
      size.forEach(g -> gaps.add(common.isEmpty() ? g : g.keeping(common)));
    }
    return gaps;
  }

  /** Between the best known values, with an interval from resampling whole projects. */
  public BootstrapMean percent() {
    return BootstrapMean.ofClusters(
        Grouping.by(pairs, pair -> pair.key().hash()).values().stream()
            .map(project -> project.stream().mapToDouble(QuestionPair::percent).toArray())
            .toList());
  }

  /** The mean of one of a pair's percentages; NaN if any pair lacks it. */
  public double mean(ToDoubleFunction<QuestionPair> percentage) {
    return pairs.stream().mapToDouble(percentage).average().orElseThrow();
  }

  public boolean restsOnImportedBounds() {
    return pairs.stream().anyMatch(QuestionPair::restsOnImportedBounds);
  }

  public boolean allProven() {
    return proven() == pairs.size();
  }

  public long proven() {
    return pairs.stream().filter(QuestionPair::proven).count();
  }

  private static List<ModelDifference> between(
      CostModel cheaper,
      CostModel dearer,
      ScoredCampaign campaign,
      Function<Task, Map<String, Object>> setting) {
    record RowKey(int activities, int gamma, String label, Map<String, Object> setting) {}
    // Plans made for another model are poor ones for this, and would hide the difference.
    Set<QuestionKey> searched =
        campaign.counted().stream()
            .filter(ScoredRun::answered)
            .map(run -> run.benchmarkCase().key())
            .collect(toSet());
    Predicate<QuestionKey> supported =
        key -> searched.contains(key) || campaign.bestKnown().optimum(key).proven();
    List<RunSummary> answered =
        campaign.counted().stream()
            .filter(run -> run.benchmarkCase().model() == dearer && run.answered())
            .map(ScoredRun::summary)
            .filter(run -> supported.test(run.benchmarkCase().key().under(cheaper)))
            .toList();
    List<ModelDifference> gaps = new ArrayList<>();
    Grouping.by(
            answered,
            t ->
                new RowKey(
                    t.benchmarkCase().activities(),
                    t.benchmarkCase().key().gamma(),
                    t.task().asked().gammaLabel(),
                    setting.apply(t.task())))
        .forEach(
            (cell, summaries) -> {
              List<QuestionPair> pairs =
                  summaries.stream()
                      .map(summary -> summary.benchmarkCase().key())
                      .distinct()
                      .map(
                          key ->
                              new QuestionPair(
                                  key,
                                  campaign.bestKnown().optimum(key.under(cheaper)),
                                  campaign.bestKnown().optimum(key)))
                      .toList();
              gaps.add(
                  new ModelDifference(
                      cheaper,
                      dearer,
                      cell.activities(),
                      cell.gamma(),
                      cell.label(),
                      cell.setting(),
                      pairs));
            });
    gaps.sort(
        Comparator.comparing(ModelDifference::activities).thenComparing(ModelDifference::gamma));
    return gaps;
  }

  private Set<QuestionKey> nominalKeys() {
    return pairs.stream().map(pair -> pair.key().under(CostModel.NOMINAL)).collect(toSet());
  }

  /** Only the questions that, under the nominal model, are among the keys. */
  private ModelDifference keeping(Set<QuestionKey> keys) {
    List<QuestionPair> kept =
        pairs.stream().filter(p -> keys.contains(p.key().under(CostModel.NOMINAL))).toList();
    return kept.size() == pairs.size()
        ? this
        : new ModelDifference(cheaper, dearer, activities, gamma, gammaLabel, setting, kept);
  }
}
