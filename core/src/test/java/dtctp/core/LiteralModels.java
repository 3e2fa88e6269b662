package dtctp.core;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The definitions word for word, by recursion over ids, with no part of the checker in them. */
final class LiteralModels {
  private final Problem problem;
  private final List<Activity> activities;
  private final Map<String, Mode> mode = new HashMap<>();
  private final Map<String, BigDecimal> stretchedTo = new HashMap<>();

  LiteralModels(Problem problem, List<Integer> modes) {
    this.problem = problem;
    activities = problem.project().activities();
    for (int j = 0; j < activities.size(); j++) {
      Mode chosen = activities.get(j).modes().get(modes.get(j) - 1);
      mode.put(activities.get(j).id(), chosen);
    }
  }

  Optional<BigDecimal> objective() {
    BigDecimal makespan =
        activities.stream().map(this::early).reduce(BigDecimal::max).orElseThrow();
    if (activities.stream().anyMatch(a -> early(a).compareTo(limit(a)) > 0)) {
      return Optional.empty();
    }
    BigDecimal total =
        problem
            .indirectCost()
            .multiply(makespan)
            .add(problem.penalty().multiply(makespan.subtract(problem.due()).max(BigDecimal.ZERO)))
            .subtract(
                problem.bonus().multiply(problem.due().subtract(makespan).max(BigDecimal.ZERO)));
    for (Mode chosen : mode.values()) {
      total = total.add(chosen.cost());
    }
    Set<Activity> untouched = new HashSet<>(activities);
    for (int step = 0; step < problem.gamma() && problem.model() != CostModel.NOMINAL; step++) {
      total = total.add(disruptOne(untouched));
    }
    return Optional.of(total);
  }

  private BigDecimal disruptOne(Set<Activity> untouched) {
    Comparator<Activity> byDeviation = Comparator.comparing(a -> mode.get(a.id()).deviation());
    Optional<Activity> payer =
        untouched.stream()
            .filter(a -> problem.model() == CostModel.HAZIR1 || critical(a))
            .max(byDeviation);
    if (payer.isEmpty() && problem.model() == CostModel.HAZIR3) {
      payer = untouched.stream().max(byDeviation);
    }
    if (payer.isPresent()) {
      untouched.remove(payer.get());
      return mode.get(payer.get().id()).deviation();
    }
    if (problem.model() == CostModel.SLACK) {
      Activity absorber =
          untouched.stream()
              .min(
                  Comparator.<Activity>comparingLong(a -> -followers(a).distinct().count())
                      .thenComparingInt(a -> a.id().length())
                      .thenComparing(Activity::id))
              .orElseThrow();
      untouched.remove(absorber);
      stretchedTo.put(absorber.id(), late(absorber));
    }
    return BigDecimal.ZERO;
  }

  private boolean critical(Activity activity) {
    return slack(activity).compareTo(problem.epsilon().multiply(mode.get(activity.id()).duration()))
        <= 0;
  }

  private BigDecimal slack(Activity activity) {
    return late(activity).subtract(early(activity));
  }

  private BigDecimal length(Activity activity) {
    return mode.get(activity.id()).duration();
  }

  private BigDecimal limit(Activity activity) {
    return activity.finishBy().orElse(problem.deadline()).min(problem.deadline());
  }

  private BigDecimal early(Activity activity) {
    return stretchedTo.getOrDefault(activity.id(), earlyStart(activity).add(length(activity)));
  }

  private BigDecimal earlyStart(Activity activity) {
    BigDecimal start = activity.startAfter().orElse(BigDecimal.ZERO);
    for (Link link : activity.links()) {
      Activity before =
          activities.stream()
              .filter(a -> a.id().equals(link.predecessor()))
              .findAny()
              .orElseThrow();
      BigDecimal least =
          switch (link.type()) {
            case FS -> early(before);
            case SS -> earlyStart(before);
            case FF -> early(before).subtract(length(activity));
            case SF -> earlyStart(before).subtract(length(activity));
          };
      start = start.max(least.add(link.lag()));
    }
    return start;
  }

  private BigDecimal late(Activity activity) {
    BigDecimal finish = limit(activity);
    for (Activity after : activities) {
      for (Link link : after.links()) {
        if (link.predecessor().equals(activity.id())) {
          BigDecimal most =
              switch (link.type()) {
                case FS -> late(after).subtract(length(after));
                case SS -> late(after).subtract(length(after)).add(length(activity));
                case FF -> late(after);
                case SF -> late(after).add(length(activity));
              };
          finish = finish.min(most.subtract(link.lag()));
        }
      }
    }
    return finish;
  }

  private Stream<Activity> successors(Activity activity) {
    return activities.stream().filter(a -> a.predecessors().contains(activity.id()));
  }

  private Stream<Activity> followers(Activity activity) {
    return successors(activity).flatMap(a -> Stream.concat(Stream.of(a), followers(a)));
  }
}
