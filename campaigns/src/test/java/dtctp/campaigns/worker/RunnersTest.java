package dtctp.campaigns.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.process.ProcessTree;
import dtctp.campaigns.store.AskedQuestion;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.SolverSetup;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.TracePoint;
import dtctp.campaigns.worker.WorkerEvent.Kind;
import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.instances.Generator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two runners in this JVM, judged by the events that a campaign would get from them. */
@EnabledOnOs(OS.LINUX)
class RunnersTest {
  /** With a deadline of 7, modes 1,1 cost 50, modes 2,1 cost 40, and 2,2 are too slow. */
  private static final Activity FIRST =
      new Activity("a", List.of(), List.of(Mode.of(2, 20, 1), Mode.of(4, 10, 1)));

  private static final Activity SECOND =
      new Activity("b", List.of("a"), List.of(Mode.of(3, 30, 1), Mode.of(6, 15, 1)));
  private static final Problem TINY =
      Problem.of(Project.of(List.of(FIRST, SECOND)), CostModel.NOMINAL).deadline(7);

  @TempDir Path dir;
  private final List<WorkerEvent> events = new CopyOnWriteArrayList<>();
  private final ProcessTree tree = new ProcessTree("RUNNERS_TEST");

  private Long budget;

  private Task task(Problem problem, SolverSetup solver, double seconds) {
    return Task.of(
        Instance.of("tiny", problem.project()),
        new AskedQuestion(problem.question(), null, "0"),
        solver,
        1,
        new RunLimits(seconds, 50L, null, budget, 1, 64));
  }

  private WorkerEvent outside(Problem problem, double seconds, String script) {
    Task task =
        task(
            problem,
            new SolverSetup("mine", SolverSetup.OUTSIDE, Map.of(), List.of("sh", "-c", script)),
            seconds);
    return new OutsideRunner(events::add, tree, Store.create(dir), dir, dir.resolve("scratch"))
        .run(task, problem);
  }

  private WorkerEvent builtIn(Problem problem, String solver) {
    Task task = task(problem, new SolverSetup(solver, solver, Map.of(), List.of()), 60);
    return new BuiltInRunner(events::add, tree).run(new WorkerOrder(task, true), problem);
  }

  private List<TracePoint> points() {
    return events.stream().flatMap(event -> event.points().stream()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"modes":[1,1]} thinking {"modes":[2,1]} {"modes":[1,1]} | DONE | [50, 40] |
      {"modes":[2.0,1],"objective":1}  | DONE        | [40] |
      {'modes':[2,1]}                  | DONE        | []   | its last line was: {'modes':[2,1]}
      {"unsupported":"lags"}           | UNSUPPORTED | []   | lags
      {"modes":[1,1]} {"modes":[2,2]}  | INVALID     | [50] | take 10 and miss the deadline of 7
      {"modes":[1.5,1]}                | INVALID     | []   | not of the form
      {"modes":[1,1                    | INVALID     | []   | not of the form
      {"modes":[1,3]}                  | INVALID     | []   | has no mode 3
      """)
  void eachLineOfAProgramIsPricedByTheChecker(
      String lines, Kind ending, String objectives, String cause) throws IOException {
    Files.writeString(dir.resolve("lines"), lines.replace(' ', '\n') + "\n");
    WorkerEvent end = outside(TINY, 60, "cat lines");
    assertEquals(ending, end.kind());
    assertEquals(objectives, points().stream().map(TracePoint::objective).toList().toString());
    assertTrue(
        cause == null ? end.message().isEmpty() : end.message().contains(cause), end.message());
  }

  /** Runs a script that sends these lines, each in turn, and returns the replies that it got. */
  private List<String> replies(Problem problem, double seconds, String... lines)
      throws IOException {
    StringBuilder script = new StringBuilder(": >replies\n");
    for (String line : lines) {
      script.append(
          line.startsWith("{") ? "echo '" + line.replace('\'', '"') + "'\n" : line + "\n");
      script.append(line.contains("evaluate") ? "read -r reply; echo \"$reply\" >>replies\n" : "");
    }
    events.add(outside(problem, seconds, script.toString()));
    return Files.readString(dir.resolve("replies")).replace('"', '\'').lines().toList();
  }

  private String trace() {
    return points().stream()
        .map(point -> point.objective() + "@" + point.evaluations())
        .toList()
        .toString();
  }

  private Long spent() {
    return events.stream()
        .filter(event -> event.kind() == Kind.IMPROVED)
        .reduce((first, later) -> later)
        .orElseThrow()
        .evaluations();
  }

  @Test
  void aBatchIsCutShortAtTheBudgetAndItsBestModesOnTimeAreTheAnswer() throws IOException {
    budget = 3L;
    String dear = "{'objective': 50, 'makespan': 5, 'lateness': 0}";
    assertEquals(
        List.of(
            "{'results': [{'objective': 25, 'makespan': 10, 'lateness': 3}, "
                + dear
                + "], 'left': 1}",
            "{'results': [" + dear + "], 'left': 0}",
            "{'results': [], 'left': 0}"),
        replies(
            TINY,
            60,
            "grep -q '\"evaluations\":3,' \"$0\" || exit",
            "{'evaluate': [[2, 2], [1, 1]]}",
            "{'evaluate': [[1, 1], [2, 1]]}",
            "{'evaluate': [[2, 1]]}",
            "{'modes': [2, 1]}"));
    assertEquals(
        "[50@2] 3 DONE", trace() + " " + spent() + " " + events.get(events.size() - 1).kind());
  }

  @Test
  void underABudgetAnAnswerCostsAnEvaluationUnlessItHasHadOne() throws IOException {
    budget = 9L;
    assertEquals(
        List.of("{'results': [], 'left': 7}"),
        replies(
                TINY,
                60,
                "{'evaluate': [1, 1]}",
                "{'modes': [1, 1]}",
                "{'modes': [2, 1]}",
                "{'modes': [2, 1]}",
                "{'evaluate': []}")
            .subList(1, 2));
    assertEquals("[50@1, 40@2]", trace());
  }

  @Test
  void withoutABudgetASolverMayWaitBeforeItAsksAndGetsNothingAfterItsTime() throws IOException {
    assertEquals(
        List.of("{'results': [{'objective': 50, 'makespan': 5, 'lateness': 0}], 'left': null}"),
        replies(TINY, 60, "sleep 0.5", "{'evaluate': [[1, 1]]}", "{'modes': [2, 1]}"));
    assertEquals("[50@1, 40@1]", trace());
    assertEquals(
        List.of("{'results': [], 'left': null}"),
        replies(TINY, 0.01, "sleep 0.1", "{'evaluate': [[1, 1]]}"));
  }

  @Test
  void numbersTooFineForTheFastEvaluatorStillHaveAnswersButNoEvaluations() throws IOException {
    Problem tooFine = TINY.indirectCost(new BigDecimal("1e-18"));
    replies(tooFine, 60, "{'modes': [2, 1]}");
    assertEquals("[40.000000000000000007@null]", trace());
    replies(tooFine, 60, "{'evaluate': [[2, 1]]}");
    assertEquals(Kind.UNSUPPORTED, events.get(events.size() - 1).kind());
  }

  @Test
  void aSolverThatSendsAllBeforeItReadsGetsEveryReplyInOrder() throws IOException {
    budget = 20_000L;
    outside(TINY, 60, "yes '{\"evaluate\": [[2, 2]]}' | head -n 20000; head -n 20000 >replies");
    assertEquals(
        IntStream.range(0, 20_000).mapToObj(k -> 19_999 - k + "}").toList(),
        Files.readAllLines(dir.resolve("replies")).stream()
            .map(reply -> reply.substring(reply.lastIndexOf(' ') + 1))
            .toList());
  }

  @Test
  void aRequestThatIsTooLongOrHasNoSuchModeIsInvalid() {
    assertTrue(
        outside(TINY, 60, "printf '{\"evaluate\": ['; yes '[1,1],' | tr -d '\\n'")
            .message()
            .contains("send smaller batches"));
    assertTrue(
        outside(TINY, 60, "echo '{\"evaluate\": [[1, 3]]}'; cat")
            .message()
            .contains("has no mode 3"));
    assertEquals(
        "it spent 1 evaluation, and found no modes that are on time",
        outside(TINY, 60, "echo '{\"evaluate\": [[2, 2]]}'").message().strip());
  }

  @ParameterizedTest
  @CsvSource({"ga", "tabu", "jenetics"})
  void aHeuristicSpendsItsBudgetExactlyAndItsTraceHasTheEvaluationOfEachAnswer(String solver) {
    Problem problem =
        Problem.of(Generator.of(30).generate(), CostModel.SLACK)
            .theta(new BigDecimal("0.6"))
            .gamma(5);
    budget = 47L;
    builtIn(problem, solver);
    assertEquals(47, spent());
    TracePoint last = points().get(points().size() - 1);
    assertTrue(last.evaluations() > 1, trace());
    for (long less = 0; less <= 1; less++) {
      events.clear();
      budget = last.evaluations() - less;
      builtIn(problem, solver);
      assertEquals(
          less == 0,
          points().get(points().size() - 1).objective().compareTo(last.objective()) == 0);
    }
  }

  @Test
  void aBudgetWithoutATimeLimitStillEndsASolverThatStalls() {
    Task timed = task(TINY, new SolverSetup("ga", "ga", Map.of(), List.of()), 100);
    Function<Double, Task> limited =
        seconds ->
            Task.of(
                timed.instance(),
                timed.asked(),
                timed.solver(),
                1,
                new RunLimits(seconds, null, null, 9L, 1, 64));
    assertEquals(
        List.of(60.0, 67.0, 10.0, 108.0, 10.0),
        List.of(
            GracePeriods.kill(limited.apply(null), 0, 0),
            GracePeriods.kill(limited.apply(null), 8, 7),
            GracePeriods.kill(limited.apply(null), 9, 7),
            GracePeriods.kill(limited.apply(100.0), 8, 7),
            GracePeriods.kill(limited.apply(100.0), 9, 7)));
  }

  @Test
  void onlyTheGreatestFiniteClaimIsKeptAndNeverAsABound() {
    outside(
        TINY,
        60,
        "for b in 39 40.50 -Infinity 1e20 '\"?\"' 7; do echo '{\"modes\":[2,1],\"bound\":'$b}; done");
    assertEquals(
        Optional.of(new BigDecimal("40.5")),
        events.stream()
            .map(WorkerEvent::claimedBound)
            .filter(Objects::nonNull)
            .reduce((a, b) -> b));
    assertNull(points().get(0).bound());
  }

  @Test
  void aFailureGivesItsLastWordsAndALateAnswerDoesNotCount() {
    assertEquals(
        "exit status 3\nsorry",
        outside(TINY, 60, "printf '{\"modes\": [2'; echo sorry >&2; exit 3").message());
    WorkerEvent late = outside(TINY, 0.01, "sleep 0.8; echo '{\"modes\": [2, 1]}'");
    assertTrue(late.message().contains("past the limit"), late.message());
    assertEquals(List.of(), points());
  }

  @Test
  void theProblemFileHasTheLowestFormatThatStatesTheProblem() throws IOException {
    Activity held =
        SECOND
            .withLinks(List.of(new Link("a", LinkType.SS, BigDecimal.ONE)))
            .withFinishBy(BigDecimal.TEN);
    Map.of(
            TINY,
            "{'format':1,'model':'nominal','deadline':7,'gamma':0,'epsilon':0.25,'indirect_cost':0,'seed':1,",
            TINY.due(BigDecimal.TEN).bonus(BigDecimal.ONE),
            "'indirect_cost':0,'due':10,'penalty':0,'bonus':1,'seed'",
            TINY.project(Project.of(List.of(FIRST, held))),
            "'links':[{'predecessor':'a','type':'SS','lag':1}],'start_after':null,'finish_by':10,")
        .forEach(
            (problem, part) -> {
              String seen = outside(problem, 60, "cat \"$0\" >&2").message();
              assertTrue(seen.contains(part.replace('\'', '"')), seen);
            });
  }

  @Test
  void aRegisteredSolverIsWarmedOnAnotherProjectAndThenRun() {
    assertEquals(Kind.DONE, builtIn(TINY, "exact").kind());
    assertEquals(
        List.of(Kind.WARMING, Kind.STARTED, Kind.RETURNED),
        events.stream()
            .map(WorkerEvent::kind)
            .filter(kind -> kind != Kind.IMPROVED && kind != Kind.MEASURED)
            .toList());
    TracePoint last = points().get(points().size() - 1);
    assertEquals("40 40", last.objective() + " " + last.bound());
    Problem tooFine = TINY.indirectCost(new BigDecimal("1e-18"));
    assertEquals(Kind.UNSUPPORTED, builtIn(tooFine, "exact").kind());
  }
}
