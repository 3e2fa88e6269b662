package dtctp.instances.internal.read;

import dtctp.instances.reading.Ids;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One way to nest a table's rows: each row's parent, by levels, codes, parents' ids or flags. */
final class OutlineTree {
  private static final int NONE = -1;
  private static final int LONGEST_RUN = 2_000;

  /** The share of a sum by which rounded amounts may miss it. */
  private static final double ROUNDING = 1e-4;

  private static final Pattern CODE_PART = Pattern.compile("[.\\-_/][^.\\-_/]*$");

  final List<OutlineRow> rows;

  /** For each summary's place among the rows, the places of the rows below it that are none. */
  final NavigableMap<Integer, List<Integer>> leaves = new TreeMap<>();

  private final int[] parent;

  private OutlineTree(List<OutlineRow> rows, int[] parent) {
    this.rows = rows;
    this.parent = parent;
    Set<Integer> parents = Arrays.stream(parent).boxed().collect(Collectors.toSet());
    for (int k = 0; k < parent.length; k++) {
      int depth = 0;
      int nearest = parents.contains(k) ? NONE : parent[k];
      for (int above = nearest; above != NONE; above = parent[above]) {
        if (++depth > SizeLimits.OUTLINE_LEVELS) {
          // Nothing that deep is a breakdown of work.
          leaves.clear();
          return;
        }
        leaves.computeIfAbsent(above, summary -> new ArrayList<>()).add(k);
      }
    }
  }

  /** A row is under the nearest one above it with a lower level. A negative level is none. */
  static OutlineTree byLevels(List<OutlineRow> rows, ToIntFunction<OutlineRow> level) {
    int[] levels = rows.stream().mapToInt(level).toArray();
    int[] parent = new int[levels.length];
    int last = NONE;
    for (int k = 0; k < levels.length; k++) {
      int above = levels[k] < 0 ? NONE : last;
      while (above != NONE && levels[above] >= levels[k]) {
        above = parent[above];
      }
      parent[k] = above;
      last = levels[k] < 0 ? last : k;
    }
    return new OutlineTree(rows, parent);
  }

  /** 1.2.3 is under 1.2, or 1.2.0. Where rows share a code, they are under the first of them. */
  static OutlineTree byCodes(List<OutlineRow> rows, Function<OutlineRow, String> code) {
    List<String> codes = rows.stream().map(code).map(OutlineTree::trimmed).toList();
    Map<String, Integer> first = firstPlaces(codes);
    return of(
        rows,
        k -> {
          String prefix = codes.get(k);
          while (first.getOrDefault(prefix, k) == k && CODE_PART.matcher(prefix).find()) {
            prefix = CODE_PART.matcher(prefix).replaceFirst("");
          }
          return first.getOrDefault(prefix, k);
        });
  }

  private static String trimmed(String code) {
    return code.length() > 200 ? "" : Text.fold(code).replaceFirst("(\\.0+)*+\\.?$", "");
  }

  static OutlineTree byParents(List<OutlineRow> rows, Function<OutlineRow, String> parent) {
    Map<String, Integer> places = firstPlaces(rows.stream().map(OutlineRow::id).toList());
    IdIndex ids = new IdIndex(places.keySet());
    return of(
        rows,
        k -> places.getOrDefault(Objects.toString(ids.loose(parent.apply(rows.get(k))), ""), k));
  }

  /** A flag says nothing of nesting, so a flagged row has those up to the next under it. */
  static OutlineTree byFlags(List<OutlineRow> rows, Predicate<OutlineRow> flagged) {
    OutlineTree tree = byLevels(rows, row -> flagged.test(row) ? 0 : 1);
    IntStream.range(0, rows.size())
        .filter(k -> flagged.test(rows.get(k)))
        .forEach(k -> tree.leaves.putIfAbsent(k, List.of()));
    return tree;
  }

  /**
   * Without any mark, a row is a summary of the next few whose costs add up to its own. Chance
   * makes such rows too, so they count only if together they cover every cost.
   */
  static OutlineTree bySums(List<OutlineRow> rows) {
    int[] parent = IntStream.range(0, rows.size()).toArray();
    Deque<Integer> outermost = new ArrayDeque<>();
    Set<Integer> summaries = new HashSet<>();
    for (int k = rows.size() - 1; k >= 0; k--) {
      OutlineRow row = rows.get(k);
      double rest = row.amount('.');
      int count = 0;
      for (int next : outermost) {
        if (rest <= row.amount('.') * ROUNDING
            || count == LONGEST_RUN
            || !row.maySummarise(rows.get(next))) {
          break;
        }
        rest -= rows.get(next).amount('.');
        count++;
      }
      if (count > 1 && Math.abs(rest) <= row.amount('.') * ROUNDING) {
        summaries.add(k);
        while (count-- > 0) {
          parent[outermost.pop()] = k;
        }
      }
      outermost.push(k);
    }
    boolean covers =
        rows.size() > 3
            && outermost.stream()
                .allMatch(k -> summaries.contains(k) || rows.get(k).amount('.') == 0);
    return of(rows, k -> covers ? parent[k] : k);
  }

  /** Adds the first row as the summary of the whole project, if its numbers are those of one. */
  void addProjectRow() {
    List<Integer> others =
        IntStream.range(1, rows.size()).filter(k -> !leaves.containsKey(k)).boxed().toList();
    boolean candidate = others.size() > 1 && !leaves.containsKey(0) && rows.get(0).amount('.') > 0;
    if (candidate && addsUp(0, others)) {
      leaves.put(0, others);
      Arrays.setAll(parent, k -> k == 0 ? NONE : leaves.containsKey(parent[k]) ? parent[k] : 0);
    }
  }

  int line(int place) {
    return rows.get(place).marks().line();
  }

  /** The line of the summary above a row; 0 if there is none. */
  int parentLine(int place) {
    return leaves.containsKey(parent[place]) ? line(parent[place]) : 0;
  }

  boolean addsUp(int summary) {
    return addsUp(summary, under(summary));
  }

  boolean costsMore(int summary) {
    return surplus(summary, under(summary), '.') > 0 && surplus(summary, under(summary), ',') > 0;
  }

  private List<Integer> under(int summary) {
    return leaves.getOrDefault(summary, List.of());
  }

  /** Whether a row may summarise others, and costs their sum or nothing. */
  private boolean addsUp(int summary, List<Integer> under) {
    OutlineRow row = rows.get(summary);
    return under.stream().map(rows::get).allMatch(row::maySummarise)
        && (row.amount('.') == 0
            || surplus(summary, under, '.') == 0
            || surplus(summary, under, ',') == 0);
  }

  /**
   * One row may repeat one other by chance. So may it cost the sum of several, but if those have no
   * links, a true summary is just as long as the longest, and otherwise as long as any two in a
   * row.
   */
  boolean isBeyondChance(int summary) {
    OutlineRow row = rows.get(summary);
    List<OutlineRow> under = under(summary).stream().map(rows::get).toList();
    Map<String, OutlineRow> byId = new HashMap<>();
    under.forEach(leaf -> byId.put(leaf.id(), leaf));
    boolean holdsChains = true;
    boolean explained = false;
    for (OutlineRow leaf : under) {
      Stream<OutlineRow> linked = leaf.links().stream().map(byId::get).filter(Objects::nonNull);
      holdsChains &= leaf.mayOverlap() || linked.allMatch(other -> row.spans(leaf, other));
      explained |= !leaf.isShorterThan(row) || !leaf.links().stream().allMatch(Ids::meansNothing);
    }
    return row.duration() == null || (holdsChains && explained && under.size() > 1);
  }

  /** What a summary costs beyond the rows under it, to the nearest that rounding can explain. */
  private double surplus(int summary, List<Integer> under, char decimalMark) {
    double own = rows.get(summary).amount(decimalMark);
    double rest = own - under.stream().mapToDouble(k -> rows.get(k).amount(decimalMark)).sum();
    return Math.abs(rest) <= own * ROUNDING ? 0 : rest;
  }

  private static OutlineTree of(List<OutlineRow> rows, IntUnaryOperator parentOrSelf) {
    int[] parent = IntStream.range(0, rows.size()).map(parentOrSelf).toArray();
    Arrays.setAll(parent, k -> parent[k] == k ? NONE : parent[k]);
    return new OutlineTree(rows, parent);
  }

  private static Map<String, Integer> firstPlaces(List<String> keys) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, keys.size()).forEach(k -> places.putIfAbsent(keys.get(k), k));
    places.remove("");
    return places;
  }
}
