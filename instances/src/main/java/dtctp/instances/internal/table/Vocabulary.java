package dtctp.instances.internal.table;

import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of column names. A word stands for ideas, and a set of ideas for a role. */
final class Vocabulary {
  /** A role, and how far the name is from the clearest for it, from 0. */
  record Meaning(ColumnRole role, int rank) {}

  /** The rank of "cost per day", the vaguest name of a crash rate. */
  static final int COST_PER_RANK = 2;

  private static final String WORDS =
      """
      activity: activity activities act task tasks job jobs work node operation step item vorgang vorgangs \
      aktivität aufgabe activité activités actividad actividades tareas labores tâche tarea atividade attività faaliyet aktivite فعالیت فعاليت \
      работа задача 活动 工作 任务
      id: id ids code codes identifier key label letter symbol uid ref کد код
      number: no nr num number numbers index nummer شماره ردیف
      wbs: wbs
      outline: outline indent indentation hierarchy
      level: level lvl depth
      summary: summary
      active: active
      name: name names description desc title bezeichnung nom nombre نام شرح
      before: predecessor predecessors pred preds predec predecess predecessores prec preceding preceded \
      precedence precedences precedent precedents precedencia precedencias precedente precedentes prerequisite prerequisites prereq prereqs depends \
      dependency dependencies dependencias deps after follows requires previous prior before pre blocked follow ipa vorgänger prédécesseur \
      prédécesseurs antécédents predecesor predecesora predecesoras predecesores predecessoras predecessori \
      öncül öncüller پیشنیاز پیشنیازها پيشنياز предшественники 紧前工作 前置任务
      before parent: parent parents
      later: successor successors succ succs succeeding followed following followers precedes next later \
      nachfolger successeurs sucesoras sucesores پسنیاز
      mode: mode modes option options opt alternative alt method modus modo حالت
      duration: duration durations dur dauer durée durées duración duraciones duração durata süre مدت длительность 工期 持续时间
      time: time times length zeit temps tiempo tempo زمان
      cost: cost costs kosten coût coûts costo costos coste costes custo maliyet هزینه هزينه стоимость 成本 费用
      price: price budget amount expense preis prix precio
      total: total
      normal: normal norm nominal regular standard base normale عادی نرمال
      normal baseline: baseline
      normal original: original
      crash: crash crashed crashing expedite expediting expedited accelerate acceleration accelerated accéléré accélérée acelerado acelerada comprimido comprimida intensivo rush compressed fast fastest shortest فشرده
      min: min minimum minimal
      max: max maximum maximal
      low: low lower lo lb optimistic optimista otimista optimiste optimistisch optimistische best
      high: high higher upper hi ub pessimistic pesimista pessimista pessimiste pessimistisch pessimistische worst
      deviation: deviation deviations dev delta uncertainty abweichung انحراف
      per: per each pro par por
      unit: unit units
      unit period: period periods
      slope: slope
      marginal: marginal
      expected: expected
      typical: mean average avg pert te esperado esperada attendue erwartet erwartete
      typical likely: likely probable provável wahrscheinlich wahrscheinliche
      unrelated: indirect overhead penalty bonus variance std sd cumulative float slack date actual early late earliest latest resource resources es ef ls lf
      quantity: quantity quantities qty menge cantidad quantité quantidade
      rate: rate
      extra: extra additional added incremental increase
      cut: reduction reduce reduced saved saving shorten shortened shortening reducible can crashable allowable
      lag: lag lags
      lead: lead
      start: start starts
      earlier: earlier
      by: by
      finish: finish end
      not: not than
      type: type relation relationship
      : of the in on to for at must working calendar budgeted imm package immediate immediately direct estimated est most one is that be planned required \
      list link links details bound case s unique possible value
      normal time: nt tn nd dn
      crash time: ct tc cd dc
      normal cost: nc cn
      crash cost: cc
      duration min: mindestdauer
      cost extra: mehrkosten zusatzkosten surcoût
      """;

  /** Sets of ideas, clearest first; those joined by a comma are equally clear. */
  private static final String PHRASES =
      """
      activity: id, activity id, activity number; activity; number; wbs, wbs id; activity name, name
      predecessors: before, before id, before number, before name; before parent, before parent id, before parent number, before parent name
      successors: later, later id, later number, later name
      outline: outline, outline level, outline number, outline id, wbs level, level, summary
      active: active
      mode: mode, mode id, mode number, mode name
      duration: duration, duration time, duration normal, time normal, unit normal; time; unit; duration max, time max; normal; \
      expected, typical, typical duration, typical time, typical unit; duration total, time total, unit total
      cost: cost, cost normal, cost normal total, cost normal time; cost total; price, price normal; typical cost
      daily-cost: cost normal per, price normal per, rate normal per, cost rate normal per; price per, rate per, cost rate per
      cost-low: cost low, low; cost min
      cost-high: cost high, high; cost max
      deviation: deviation, deviation cost, deviation max, deviation cost max
      crash-duration: crash duration, crash time, crash unit, crash duration min, crash time min; duration min, time min, unit min; crash
      reduction: cut, cut max, cut time, cut unit, cut duration, cut max time, cut max unit, cut max duration, \
      cut crash time, cut crash unit, cut crash max, cut crash max time, cut crash max unit
      crash-cost: crash cost, crash cost total, crash cost time, crash price
      extra-cost: crash cost extra, crash cost extra total; cost extra
      crash-rate: crash cost per, crash cost per extra, cost per extra, cost per cut, cost slope, \
      cost slope per, crash slope, crash cost slope, slope, slope per, crash rate, crash rate per; \
      crash cost per cut, crash cost per slope, crash cost rate, crash cost rate per, crash price per, cost per cut extra, \
      cost marginal, cost marginal per, crash cost marginal, crash cost marginal per; cost per
      start-after: start before, start before not, start not number earlier
      finish-by: finish by, finish by unit, finish not number later
      lag: lag, lag time, lag unit, lag before, lag later, lag lead, lag lead time, lag type, lead, lead time
      link-type: type, type before, type later
      """;

  private static final Pattern ABBREVIATION = Pattern.compile("\\p{L}{4,}(?=\\.(?: |$))");
  private static final NavigableMap<String, String> IDEAS = new TreeMap<>();
  private static final Map<Set<String>, Meaning> MEANINGS = new HashMap<>();

  static {
    for (String line : WORDS.lines().toList()) {
      String[] sides = line.split(": ", 2);
      Arrays.stream(sides[1].split(" ")).forEach(word -> IDEAS.put(Text.key(word), sides[0]));
    }
    for (String line : PHRASES.lines().toList()) {
      String[] sides = line.split(": ", 2);
      ColumnRole role = ColumnRole.named(sides[0]).orElseThrow();
      String[] ranks = sides[1].split(";", -1);
      for (int rank = 0; rank < ranks.length; rank++) {
        for (String phrase : ranks[rank].split(",", -1)) {
          MEANINGS.put(Set.of(phrase.strip().split(" ")), new Meaning(role, rank));
        }
      }
    }
  }

  private Vocabulary() {}

  /** Completes each abbreviation that can mean only one thing. A last "short." is a noun. */
  static String spelledOut(String name) {
    return ABBREVIATION
        .matcher(name.replaceFirst("\\bshort\\.$", "shortening"))
        .replaceAll(Vocabulary::completed);
  }

  private static String completed(MatchResult start) {
    var longer = IDEAS.subMap(start.group(), true, start.group() + "z", true);
    return Set.copyOf(longer.values()).size() == 1 ? longer.firstKey() : start.group();
  }

  /** Adds the ideas of a word, which may be known words run together. False if it is unknown. */
  static boolean addIdeas(String word, Set<String> ideas) {
    String known = IDEAS.get(word);

    if (known == null && word.length() > 1 && DurationUnit.named(word) != null) {
      known = "unit";
    }
    if (known != null) {
      Arrays.stream(known.split(" ")).filter(idea -> !idea.isEmpty()).forEach(ideas::add);
      return true;
    }
    for (int cut = Math.min(word.length() - 2, 12); cut >= 3 && word.length() <= 30; cut--) {
      String head = word.substring(0, cut);
      if (IDEAS.containsKey(head) && addIdeas(word.substring(cut), ideas)) {
        return addIdeas(head, ideas);
      }
    }
    return false;
  }

  static @Nullable Meaning meaning(Set<String> ideas) {
    Set<String> rest = new TreeSet<>(ideas);
    rest.removeAll(Set.of("baseline", "original", "likely"));
    if (rest.contains("per")) {
      rest.remove("time");
    }
    // These words only add colour, as in "task duration in days", unless they are the point.
    for (String colour : new String[] {"period", "by", "activity", "mode", "expected", "unit"}) {
      rest.remove(colour);
      Meaning meaning = MEANINGS.get(rest);
      if (meaning != null) {
        return meaning;
      }
    }
    return null;
  }
}
