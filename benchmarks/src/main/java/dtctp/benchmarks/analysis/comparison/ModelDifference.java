package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import dtctp.core.CostModel;
import dtctp.core.internal.ModelOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How much dearer one model's best known values are than another's, on the same questions.
 *
 * @param gammaLabel gamma as the spec wrote it
 */
public record ModelDifference(
    CostModel cheaper,
    CostModel dearer,
    int activities,
    int gamma,
    String gammaLabel,
    List<QuestionPair> pairs,
    BootstrapMean percent) {

  private ModelDifference(
      CostModel cheaper,
      CostModel dearer,
      int activities,
      int gamma,
      String gammaLabel,
      List<QuestionPair> pairs) {
    this(cheaper, dearer, activities, gamma, gammaLabel, pairs, meanPercent(pairs));
  }

  /** One question under both models. */
  public record QuestionPair(QuestionKey key, OptimumRange cheaper, OptimumRange dearer) {
    public double percent() {
      return Gap.percent(dearer.best(), cheaper.best());
    }

    /** The least that the two optima can differ by, given the bounds. */
    public double provenPercent() {
      return dearer.bound() == null ? 0 : Math.max(0, Gap.percent(dearer.bound(), cheaper.best()));
    }

    public boolean proven() {
      return cheaper.proven() && dearer.proven();
    }
  }

  /** Each robust model of the campaign against the next cheaper one. */
  public static List<ModelDifference> betweenModels(ScoredCampaign campaign) {
    Set<CostModel> asked =
        campaign.counted().stream().map(s -> s.benchmarkCase().model()).collect(toSet());
    List<CostModel> robust =
        ModelOrder.CHEAPEST_FIRST.stream().skip(1).filter(asked::contains).toList();
    Set<QuestionKey> run =
        campaign.counted().stream().map(s -> s.benchmarkCase().key()).collect(toSet());
    List<ModelDifference> gaps = new ArrayList<>();
    for (int i = 1; i < robust.size(); i++) {
      for (ModelDifference gap : between(robust.get(i - 1), robust.get(i), campaign)) {
        gaps.add(gap.keeping(run, gap.cheaper));
      }
    }
    return gaps.stream().filter(gap -> !gap.pairs.isEmpty()).toList();
  }

  /**
   * The price of robustness: each robust model against the nominal one. Within a size, only the
   * projects and deadlines that every model and gamma share are used, if there are any.
   */
  public static List<ModelDifference> overNominal(ScoredCampaign campaign) {
    List<ModelDifference> all = new ArrayList<>();
    for (CostModel model : ModelOrder.CHEAPEST_FIRST.subList(1, ModelOrder.CHEAPEST_FIRST.size())) {
      all.addAll(between(CostModel.NOMINAL, model, campaign));
    }
    all.sort(Comparator.comparing(ModelDifference::activities));
    List<ModelDifference> gaps = new ArrayList<>();
    for (List<ModelDifference> size : Grouping.by(all, ModelDifference::activities).values()) {
      Set<QuestionKey> common = new HashSet<>(size.get(0).nominalKeys());
      size.forEach(gap -> common.retainAll(gap.nominalKeys()));
      size.forEach(g -> gaps.add(common.isEmpty() ? g : g.keeping(common, CostModel.NOMINAL)));
    }
    return gaps;
  }

  private static BootstrapMean meanPercent(List<QuestionPair> pairs) {
    return BootstrapMean.ofClusters(
        Grouping.by(pairs, pair -> pair.key().hash()).values().stream()
            .map(project -> project.stream().mapToDouble(QuestionPair::percent).toArray())
            .toList());
  }

  public long proven() {
    return pairs.stream().filter(QuestionPair::proven).count();
  }

  private static List<ModelDifference> between(
      CostModel cheaper, CostModel dearer, ScoredCampaign campaign) {
    record Cell(int activities, int gamma, String label) {}
    List<RunSummary> answered =
        campaign.counted().stream()
            .filter(
                score -> score.benchmarkCase().model() == dearer && score.optimum().best() != null)
            .map(ScoredRun::summary)
            .toList();
    List<ModelDifference> gaps = new ArrayList<>();
    Grouping.by(
            answered,
            t ->
                new Cell(
                    t.benchmarkCase().activities(),
                    t.benchmarkCase().key().gamma(),
                    t.task().question().gammaLabel()))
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
                      cheaper, dearer, cell.activities(), cell.gamma(), cell.label(), pairs));
            });
    gaps.sort(
        Comparator.comparing(ModelDifference::activities).thenComparing(ModelDifference::gamma));
    return gaps;
  }

  private Set<QuestionKey> nominalKeys() {
    return pairs.stream().map(pair -> pair.key().under(CostModel.NOMINAL)).collect(toSet());
  }

  /** Only the questions that, under this model, are among the keys. */
  private ModelDifference keeping(Set<QuestionKey> keys, CostModel under) {
    List<QuestionPair> kept =
        pairs.stream().filter(p -> keys.contains(p.key().under(under))).toList();
    return kept.size() == pairs.size()
        ? this
        : new ModelDifference(cheaper, dearer, activities, gamma, gammaLabel, kept);
  }
}
