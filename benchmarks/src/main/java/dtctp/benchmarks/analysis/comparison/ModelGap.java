package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.bestknown.Key;
import dtctp.benchmarks.analysis.bestknown.Reference;
import dtctp.benchmarks.analysis.statistics.Estimate;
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
public record ModelGap(
    CostModel cheaper,
    CostModel dearer,
    int activities,
    int gamma,
    String gammaLabel,
    List<Pair> pairs,
    Estimate percent) {

  private ModelGap(
      CostModel cheaper,
      CostModel dearer,
      int activities,
      int gamma,
      String gammaLabel,
      List<Pair> pairs) {
    this(cheaper, dearer, activities, gamma, gammaLabel, pairs, meanPercent(pairs));
  }

  /** One question under both models. */
  public record Pair(Key key, Reference cheaper, Reference dearer) {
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
  public static List<ModelGap> betweenModels(Judgement judgement) {
    Set<CostModel> asked = judgement.counted().stream().map(s -> s.heat().model()).collect(toSet());
    List<CostModel> robust =
        ModelOrder.CHEAPEST_FIRST.stream().skip(1).filter(asked::contains).toList();
    Set<Key> run = judgement.counted().stream().map(s -> s.heat().key()).collect(toSet());
    List<ModelGap> gaps = new ArrayList<>();
    for (int i = 1; i < robust.size(); i++) {
      for (ModelGap gap : between(robust.get(i - 1), robust.get(i), judgement)) {
        gaps.add(gap.keeping(run, gap.cheaper));
      }
    }
    return gaps.stream().filter(gap -> !gap.pairs.isEmpty()).toList();
  }

  /**
   * The price of robustness: each robust model against the nominal one. Within a size, only the
   * projects and deadlines that every model and gamma share are used, if there are any.
   */
  public static List<ModelGap> overNominal(Judgement judgement) {
    List<ModelGap> all = new ArrayList<>();
    for (CostModel model : ModelOrder.CHEAPEST_FIRST.subList(1, ModelOrder.CHEAPEST_FIRST.size())) {
      all.addAll(between(CostModel.NOMINAL, model, judgement));
    }
    all.sort(Comparator.comparing(ModelGap::activities));
    List<ModelGap> gaps = new ArrayList<>();
    for (List<ModelGap> size : Groups.by(all, ModelGap::activities).values()) {
      Set<Key> common = new HashSet<>(size.get(0).nominalKeys());
      size.forEach(gap -> common.retainAll(gap.nominalKeys()));
      size.forEach(g -> gaps.add(common.isEmpty() ? g : g.keeping(common, CostModel.NOMINAL)));
    }
    return gaps;
  }

  private static Estimate meanPercent(List<Pair> pairs) {
    return Estimate.ofClusters(
        Groups.by(pairs, pair -> pair.key().hash()).values().stream()
            .map(project -> project.stream().mapToDouble(Pair::percent).toArray())
            .toList());
  }

  public long proven() {
    return pairs.stream().filter(Pair::proven).count();
  }

  private static List<ModelGap> between(CostModel cheaper, CostModel dearer, Judgement judgement) {
    record Cell(int activities, int gamma, String label) {}
    List<Trial> answered =
        judgement.counted().stream()
            .filter(score -> score.heat().model() == dearer && score.reference().best() != null)
            .map(Score::trial)
            .toList();
    List<ModelGap> gaps = new ArrayList<>();
    Groups.by(
            answered,
            t ->
                new Cell(
                    t.heat().activities(),
                    t.heat().key().gamma(),
                    t.task().question().gammaLabel()))
        .forEach(
            (cell, trials) -> {
              List<Pair> pairs =
                  trials.stream()
                      .map(trial -> trial.heat().key())
                      .distinct()
                      .map(
                          key ->
                              new Pair(
                                  key,
                                  judgement.registry().reference(key.under(cheaper)),
                                  judgement.registry().reference(key)))
                      .toList();
              gaps.add(
                  new ModelGap(
                      cheaper, dearer, cell.activities(), cell.gamma(), cell.label(), pairs));
            });
    gaps.sort(Comparator.comparing(ModelGap::activities).thenComparing(ModelGap::gamma));
    return gaps;
  }

  private Set<Key> nominalKeys() {
    return pairs.stream().map(pair -> pair.key().under(CostModel.NOMINAL)).collect(toSet());
  }

  /** Only the questions that, under this model, are among the keys. */
  private ModelGap keeping(Set<Key> keys, CostModel under) {
    List<Pair> kept = pairs.stream().filter(p -> keys.contains(p.key().under(under))).toList();
    return kept.size() == pairs.size()
        ? this
        : new ModelGap(cheaper, dearer, activities, gamma, gammaLabel, kept);
  }
}
