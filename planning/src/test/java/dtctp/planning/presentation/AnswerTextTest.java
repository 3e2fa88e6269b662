package dtctp.planning.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Status;
import dtctp.core.testing.Enumeration;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.Answer;
import dtctp.planning.ChosenModes;
import dtctp.planning.House;
import dtctp.planning.budget.BudgetSearch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnswerTextTest {
  private final Answer answer = House.session().solve(House.IN_EIGHT_DAYS);

  @Test
  void theScreenShowsTheChangesTheScheduleAndTheSummary() {
    assertEquals(
        """
        What to change, to finish at 8 (2027-01-13) instead of 10 (2027-01-15), for +60:
        a Dig <i>{{title}}, 4 to 2 days, +60

        activity name mode duration start_date finish_date slack float critical cost deviation disruption
        a Dig <i>{{title}} 2 2 2027-01-04 2027-01-05 0 0 yes 160 10
        b =Walls 1 6 2027-01-06 2027-01-13 0 0 yes 1000 50 pays
        c Garden 1 3 2027-01-06 2027-01-08 3 3 no 200 0
        m Done 1 0 2027-01-13 2027-01-13 0 0 yes 0 0

        Driving path: a -> b -> m

        model hazir1, gamma 1
        status optimal
        objective 1410 = 1360 nominal + 50 deviations
        bound 1410
        gap 0%
        makespan 8 (2027-01-13)
        deadline 8 (2027-01-13)
        modes 2,1,1,1
        """,
        AnswerText.of(answer, House.DATED)
            .replaceAll("(?m)^ +|seconds.*\\n", "")
            .replaceAll(" +", " "));
  }

  @Test
  void theGapIsAlsoAShareOfWhatThePlanAdds() {
    Answer open = unproven(answer, 1407);
    assertEquals("0.2128% (5% of the added cost)", AnswerText.summary(open, House.BARE).get("gap"));
    assertTrue(AnswerJson.of(open, House.BARE).contains("\"added_cost_gap_percent\":5,"));
    assertTrue(words(open, House.BARE).toString().contains("at most 3 (5% of the added cost)."));

    Answer unchanged = unproven(House.session().solve(House.NOMINAL), 1287);
    assertEquals("1%", AnswerText.summary(unchanged, House.BARE).get("gap"));
    assertTrue(AnswerJson.of(unchanged, House.BARE).contains("\"added_cost_gap_percent\":null"));
  }

  private static Answer unproven(Answer proven, long bound) {
    return new Answer(
        proven.problem(),
        Status.FEASIBLE,
        proven.solution(),
        BigDecimal.valueOf(bound),
        1,
        List.of(),
        "",
        null,
        null);
  }

  @Test
  void theJsonHasTheAnswerTheQuestionAndTheDates() {
    Problem due = House.IN_EIGHT_DAYS.due(BigDecimal.valueOf(7)).penalty(new BigDecimal("2.50"));
    Answer timed =
        Answer.of(
            due,
            new Enumeration().solve(due, Limits.none()),
            1.5,
            List.of(new Progress(0.25, BigDecimal.TEN, null)));

    assertEquals(
        """
        {"status":"optimal","objective":1412.5,"bound":1412.5,"gap_percent":0,"makespan":8,\
        "deadline":8,"modes":[2,1,1,1],"seconds":1.5000,"model":"hazir1","gamma":1,"epsilon":0.25,\
        "indirect_cost":0,"due":7,"penalty":2.5,"bonus":0,"fastest_makespan":7,\
        "start_date":"2027-01-04","finish_date":"2027-01-13","deadline_date":"2027-01-13",\
        "added_cost":60,"added_cost_gap_percent":0,\
        "trace":[{"seconds":0.2500,"objective":10,"bound":null}],"format":1}
        """,
        AnswerJson.of(timed, House.DATED));
    assertEquals("7; penalty 2.5, bonus 0", AnswerText.summary(timed, House.BARE).get("due"));
  }

  @Test
  void aBudgetThatIsNotMetHasAReasonAndALeastCostButNoDeadline() {
    Answer refused = BudgetSearch.solve(House.NOMINAL, BigDecimal.valueOf(1299), House.session());

    assertEquals(
        """
        {"status":"infeasible","objective":null,"bound":null,"gap_percent":null,"makespan":null,\
        "deadline":null,"modes":null,"reason":"every plan costs more than the budget 1299, \
        whatever the deadline; the least cost is 1300, with a makespan of 10","model":"nominal",\
        "gamma":0,"epsilon":0.25,"indirect_cost":0,"fastest_makespan":7,"budget":1299,\
        "deadline_bound":null,"least_cost":1300,"added_cost_only":true,"added_cost":null,\
        "added_cost_gap_percent":null,"trace":[],"format":1}
        """,
        AnswerJson.of(refused, House.context("", null, Map.of(), true))
            .replaceFirst("\"seconds\":[0-9.]+,", ""));
  }

  @Test
  void sentencesGiveTheChangeTheDeadlineTheCostAndTheProof() {
    assertEquals(
        List.of(
            "Change 1 activity to finish on 2027-01-13, for 60 more.",
            "Without the changes the project finishes on 2027-01-15, 2 working days later.",
            "It must finish by 2027-01-13, which leaves no time to spare.",
            "The total cost is 1,410: 1,360 for the work, 50 in reserve for overruns (hazir1, gamma 1).",
            "It is proven that no plan costs less."),
        words(answer, House.DATED));
  }

  @Test
  void sentencesClaimNothingForModesThatTheUserChose() {
    Problem problem =
        House.NOMINAL
            .deadline(12)
            .indirectCost(BigDecimal.ONE)
            .due(BigDecimal.valueOf(11))
            .bonus(BigDecimal.TEN);
    assertEquals(
        List.of(
            "Change nothing, and finish at time 10.",
            "It must finish at time 12, which leaves 2 time units to spare.",
            "The total cost is 1,300: 1,300 for the work, 10 of indirect cost, less a bonus of 10.",
            "A cheaper plan is not ruled out."),
        words(ChosenModes.price(problem, List.of(1, 1, 1, 1)), House.BARE));
  }

  @Test
  void sentencesSayWhatABudgetBuys() {
    Answer bought = BudgetSearch.solve(House.NOMINAL, BigDecimal.valueOf(1700), House.session());
    assertEquals(
        List.of(
            "Change 2 activities to finish in 7 weeks, for 360 more.",
            "Without the changes the project finishes in 10 weeks, 3 weeks later.",
            "The budget is 1,700.",
            "The total cost is 1,660.",
            "It is proven that no earlier deadline is within the budget."),
        words(bought, House.context("week", null, Map.of(), false)));
    assertEquals(
        "1700; no earlier deadline meets it", AnswerText.summary(bought, House.BARE).get("budget"));
  }

  private static List<String> words(Answer answer, ProjectContext context) {
    PlainWords words = new PlainWords(answer, House.plan(answer, context));
    return Stream.concat(Stream.of(words.headline()), words.sentences().stream()).toList();
  }
}
