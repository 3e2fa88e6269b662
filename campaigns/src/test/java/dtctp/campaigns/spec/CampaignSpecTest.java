package dtctp.campaigns.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.library.Library;
import dtctp.campaigns.library.StandardQuestions;
import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.core.InputException;
import dtctp.core.question.Term;
import dtctp.instances.Generator;
import dtctp.instances.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignSpecTest {
  private static final String BASE =
      """
      instances = ["builtin:case-study"]
      models = ["hazir1"]
      solvers = ["ga"]
      time_limit = 2
      """;

  @TempDir Path dir;
  private final List<String> warnings = new ArrayList<>();

  private CampaignPlan read(String text) throws IOException {
    return CampaignSpec.read(Files.writeString(dir.resolve("spec.toml"), text), warnings::add);
  }

  private <T> List<T> each(String text, Function<Task, T> part) throws IOException {
    return read(text).tasks().stream().map(part).toList();
  }

  @Test
  void questionsThatCoincideRunOnce() throws IOException {
    assertEquals(
        List.of("0.2 1 25%", "0.2 3 3", "0.9 1 25%", "0.9 3 3"),
        each(
            BASE + "theta = [0.2, 0.2001, 0.9]\ngamma = ['25%', 1, 3]\nseeds = [4, 4]",
            t -> t.asked().theta() + " " + t.question().gamma() + " " + t.asked().gammaLabel()));
  }

  @Test
  void whatASpecLeavesOpenAboutALibraryProjectIsTheStandard() throws IOException {
    String spec = "instances = 'builtin:library/n20-3@1'\nsolvers = 'ga'\ntime_limit = 1\n";
    Function<Task, String> asked =
        t -> t.question().model() + " " + t.asked().theta() + " " + t.question().gamma();
    assertEquals(
        StandardQuestions.of(Library.open().select("n20-3").get(0).generate()),
        each(spec, Task::question));
    assertEquals(List.of("slack 0.3 5", "slack 0.3 15"), each(spec + "models = 'slack'", asked));
    assertEquals(
        List.of("slack null 2"), each(spec + "models = 'slack'\ndeadline = 900\ngamma = 2", asked));
    assertEquals(List.of(), warnings);

    String mixed =
        spec.replace(
            "'builtin:library/n20-3@1'", "['builtin:library/n20-3', 'builtin:case-study']");
    assertEquals(
        List.of("slack 0.3 5", "slack 0.3 15", "slack null 0"),
        each(mixed + "models = 'slack'", asked));
    for (String name :
        List.of("builtin:library/smal", "builtin:library", "builtin:library/t30-*")) {
      String fault =
          assertThrows(InputException.class, () -> read(BASE.replace("builtin:case-study", name)))
              .getMessage();
      assertTrue(fault.contains("line 1: instances") && fault.contains("small"), fault);
    }
  }

  @Test
  void groupsOverrideTheTopLevelAndSolversOverrideGroups() throws IOException {
    List<Task> tasks =
        read(BASE
                + """
                theta = 0.5
                [solver.brief]
                base = "ga"
                time_limit = 0.5
                [[group]]
                [[group]]
                solvers = ["ga", "brief"]
                deadline = 900
                time_limit = 20
                memory_limit = "1.5G"
                [[group.generate]]
                activities = 12
                shape = "convex"
                """)
            .tasks();
    assertEquals(
        List.of("case-study", "g12-convex", "g12-convex"),
        tasks.stream().map(task -> task.instance().name()).toList());
    assertEquals(
        List.of(
            new RunLimits(2.0, null, null, null, 1, 4096),
            new RunLimits(20.0, null, null, null, 1, 1536),
            new RunLimits(0.5, null, null, null, 1, 1536)),
        tasks.stream().map(Task::limits).toList());
    assertEquals("900", tasks.get(1).question().deadline().toString());
  }

  @Test
  void aGridNamesItsPointsAndSharesTheRunOfAnEqualSolver() throws IOException {
    List<Task> tasks =
        read(BASE.replace("[\"ga\"]", "['ga', 'g']")
                + "[solver.g]\nbase = 'ga'\npopulation = [100, 20]\ncrossover = 0.90")
            .tasks();
    assertEquals(
        List.of("ga", "g(population=100)", "g(population=20)"),
        tasks.stream().map(task -> task.solver().label()).toList());
    assertEquals(tasks.get(0).key(), tasks.get(1).key());
    assertEquals(2, tasks.stream().map(Task::key).distinct().count());
  }

  @Test
  void everySettingThatCanChangeAnAnswerChangesTheKey() throws IOException {
    List<String> keys = new ArrayList<>(each(BASE.replace("= 2", "= 3"), Task::key));
    keys.addAll(each(BASE.replace("hazir1", "slack"), Task::key));
    for (String line :
        ";seeds=2;gamma=1;deadline=70;epsilon=0.5;indirect_cost=1;work_limit=9;stall=9;threads=2;memory_limit=999;solver.ga.elite=3"
            .split(";", -1)) {
      keys.addAll(each(BASE + line, Task::key));
    }
    assertEquals(13, keys.stream().distinct().count());
  }

  @Test
  void wildcardsSkipResultFoldersAndNamesStayApart() throws IOException {
    int seed = 0;
    for (String name : List.of("a/p.csv", "a/deep/p.csv", "a/[1].csv", "out/runs.csv")) {
      Files.createDirectories(dir.resolve(name).getParent());
      Projects.write(Generator.of(5).seed(++seed).generate(), dir.resolve(name));
    }
    Files.createFile(dir.resolve("a/.hidden.csv"));
    Store.create(dir.resolve("out"));
    assertEquals(
        List.of("[1]", "p", "a/p.csv"),
        each(
            BASE.replace("\"builtin:case-study\"", "'a/[1].csv', '**/*.csv'"),
            task -> task.instance().name()));
  }

  @Test
  void warnsOfQuestionsThatAreProbablyMistakes() throws IOException {
    read(BASE + "deadline = 3");
    assertEquals(2, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains("cannot meet the deadline 3"));
    assertTrue(warnings.get(1).contains("no gamma"));
  }

  @Test
  void warnsOfAThetaThatIsATimeAndOfASeedThatIsACount() throws IOException {
    read(BASE + "gamma = 1\ntheta = [0.15, 1]\nseeds = [10]");
    assertEquals(List.of(), warnings);
    read(BASE + "gamma = 1\ntheta = [0.15, 45]\nseeds = 10\ndue = 70");
    assertEquals(3, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains("line 6: theta: 45 puts the deadline past"));
    assertTrue(warnings.get(1).contains("line 7: seeds: this is the one seed 10"));
    assertTrue(warnings.get(2).contains("line 8: due: with no penalty or bonus"));
  }

  @Test
  void aListOfTimeLimitsRunsEachSolverUnderEachUnlessItHasItsOwn() throws IOException {
    String spec =
        BASE.replace("= 2", "= [2, 5]").replace("[\"ga\"]", "['ga', 'own']")
            + "solver.own = {base = 'ga', time_limit = 1}";
    assertEquals(
        List.of("ga 2.0", "own 1.0", "ga 5.0"),
        each(spec, task -> task.solver().label() + " " + task.limits().seconds()));
    assertEquals(each(BASE, Task::key).get(0), each(spec, Task::key).get(0));
  }

  @Test
  void listsOfBudgetsAndWorkLimitsAreCrossedAndEachHasItsKey() throws IOException {
    String text = BASE + "work_limit = [5, 9]\nevaluations = [5, 9]\n";
    assertEquals(
        List.of("5 5", "5 9", "9 5", "9 9"),
        each(text, task -> task.limits().work() + " " + task.limits().evaluations()));
    assertEquals(4, Set.copyOf(each(text, Task::key)).size());
  }

  @Test
  void aDueDateCountsOnlyWithAPenaltyOrBonus() throws IOException {
    String spec = BASE + "due = [70, 80]\npenalty = [0, 2.5]";
    assertEquals(
        List.of("null 0", "70 2.5", "80 2.5"),
        each(
            spec, task -> task.question().get(Term.DUE) + " " + task.question().get(Term.PENALTY)));
    assertEquals(each(BASE, Task::key).get(0), each(spec, Task::key).get(0));
  }

  @Test
  void generatedProjectsCarryTheirSettings() throws IOException {
    assertEquals(
        Arrays.asList(null, "1.5", "3"),
        each(
            BASE + "[[generate]]\nactivities = 9\ndensity = [1.5, 3]",
            task -> task.instance().generator().get("density")));
  }

  @ParameterizedTest
  @CsvSource({
    "sh mnie.sh, refused",
    "sh mnie, refused",
    "sh -x mnie.sh, refused",
    "sh mine.sh new.py, fine",
    "sh -c absent.sh, fine",
    "sh -ec absent.sh, fine",
    "env A=b.sh sh mine.sh, fine",
    "env sh mnie.sh, warned"
  })
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aScriptMustBeThere(String command, String expected) throws IOException {
    Files.createFile(dir.resolve("mine.sh"));
    String spec =
        BASE.replace("\"ga\"", "'x'")
            + "solver.x.command = ['"
            + command.replace(" ", "', '")
            + "']";
    if (expected.equals("refused")) {
      String message = assertThrows(InputException.class, () -> read(spec)).getMessage();
      assertTrue(message.contains("line 5: command: there is no script 'mnie"), message);
    } else {
      read(spec);
      assertEquals(expected.equals("warned"), warnings.toString().contains("there is no script"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sedes = [1]                              | line 5: sedes: unknown key
          seeds = [1,                              | not valid TOML
          seeds = [1.5]                            | line 5: seeds: '1.5' is not a whole number
          seeds = []                               | line 5: seeds: the list is empty
          seeds = [[1]]                            | line 5: seeds: give a value
          theta = [-0.1]                           | line 5: theta: the number -0.1 is negative
          theta = nan                              | line 5: theta: 'NaN' is not a number
          theta = 1e999999                         | line 5: theta: the number 1E+999999 has more
          theta = 0.1;deadline = 70                | line 6: deadline: give either
          gamma = 8                                | line 5: gamma: 8 is more than the 7 activities
          threads = [1, 2]                         | line 5: threads: give one value
          memory_limit = "lots"                    | line 5: memory_limit: 'lots' is not a size
          uncertainty = ["10%", "20%"]             | line 5: uncertainty: give one value
          format = 2                               | line 5: format: this dtctp reads only
          [[generate]];size = 5                    | line 6: size: unknown key
          [[generate]];activities = 0              | line 6: activities:
          [[group]];[[group]];models = ["x"]       | line 7: models: unknown model 'x'
          [[group]];solvers = ["x"]                | line 6: solvers: unknown solver 'x'
          [[group]];instances = ["x*.csv"]         | line 6: instances: no file matches
          [[group]];[[group]];threads = 2       | line 6: solvers: 'ga' would answer one question
          [[group]];time_limit = 0                 | line 6: time_limit: 0 is out of range
          [solver.x];base = "ga";size = 3          | line 7: size: unknown key
          [solver.x];base = "ga";population = "a"  | line 7: population:
          [solver.x];base = "y"                    | line 6: base: unknown solver 'y'
          penalty = 5                              | line 5: penalty: there is no due date
          due = -1                                 | line 5: due: the number -1 is negative
          [[group]];time_limit = [1, 0]            | line 6: time_limit: 0 is out of range
          solver.x = {command = "sh", problem_format = 3} | problem_format: 3 is out of range
          [solver.x];population = 3                | line 5: x: give this solver a command
          [solver.x];command = ["./absent"]        | line 6: command: './absent' is not an executable
          """)
  void aFaultHasItsLineAndCause(String lines, String expected) {
    String message =
        assertThrows(InputException.class, () -> read(BASE + lines.replace(';', '\n')))
            .getMessage();
    assertTrue(message.contains("spec.toml") && message.contains(expected), message);
  }

  @Test
  void noKeyThatIsNeededMayBeLeftOut() {
    for (String line : BASE.lines().toList()) {
      String message =
          assertThrows(InputException.class, () -> read(BASE.replace(line, ""))).getMessage();
      assertTrue(message.contains(": " + line.replaceFirst(" .*", ": ")), message);
    }
  }

  @Test
  void theExamplesAreValid() {
    assertEquals(
        125, CampaignSpec.read(Path.of("../examples/quick.toml"), warnings::add).tasks().size());
    assertEquals(
        1000,
        CampaignSpec.read(Path.of("../examples/overhead.toml"), warnings::add).tasks().size());
    assertEquals(List.of(), warnings);
  }
}
