package dtctp.campaigns.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a project's hash and a run's key cover. */
class IdentityTest {
  private static final Activity FIRST = new Activity("a", List.of(), List.of(Mode.of(2, 10, 1)));
  private static final Activity SECOND = new Activity("b", List.of("a"), FIRST.modes());

  private static String hash(Activity second) {
    return Instance.of("p", Project.of(List.of(FIRST, second))).hash();
  }

  private static Link link(LinkType type, String lag) {
    return new Link("a", type, new BigDecimal(lag));
  }

  @Test
  void everyLinkAndDateChangesTheHash() {
    List<Activity> variants =
        List.of(
            SECOND,
            SECOND.withLinks(List.of(link(LinkType.SS, "0"))),
            SECOND.withLinks(List.of(link(LinkType.FF, "0"))),
            SECOND.withLinks(List.of(link(LinkType.FS, "1"))),
            SECOND.withLinks(List.of(link(LinkType.FS, "-1"))),
            SECOND.withLinks(List.of(link(LinkType.SS, "0"), link(LinkType.FF, "0"))),
            SECOND.withStartAfter(BigDecimal.TEN),
            SECOND.withFinishBy(BigDecimal.TEN));
    assertEquals(variants.size(), variants.stream().map(IdentityTest::hash).distinct().count());
  }

  @Test
  void namesAndTheSpellingOfLinksDoNot() {
    assertEquals(hash(SECOND), hash(SECOND.withName("Roof")));
    assertEquals(hash(SECOND), hash(SECOND.withLinks(List.of(link(LinkType.FS, "0.0")))));
    assertEquals(
        hash(SECOND.withLinks(List.of(link(LinkType.SS, "1"), link(LinkType.FF, "2")))),
        hash(SECOND.withLinks(List.of(link(LinkType.FF, "2.0"), link(LinkType.SS, "1")))));
  }

  /**
   * It finds the settings by reflection, so that one added to Problem fails here until it is
   * stored. No spec can state the rates on milestones, so no task has any.
   */
  @Test
  void everySettingOfAProblemIsStoredAndInTheKey() throws Exception {
    Problem base = Problem.of(Tasks.PROJECT, CostModel.HAZIR1).penalty(BigDecimal.ONE);
    Map<Class<?>, Object> values =
        Map.of(
            BigDecimal.class,
            BigDecimal.TEN,
            int.class,
            1,
            long.class,
            10L,
            CostModel.class,
            CostModel.SLACK);
    List<Method> setters =
        Arrays.stream(Problem.class.getMethods())
            .filter(method -> method.getReturnType() == Problem.class)
            .filter(
                method ->
                    Stream.of("of", "project", "theta", "countedBy", "rates")
                        .noneMatch(method.getName()::equals))
            .toList();
    assertTrue(setters.size() >= 8, setters.toString());
    for (Method setter : setters) {
      Problem changed = (Problem) setter.invoke(base, values.get(setter.getParameterTypes()[0]));
      Task stored = Json.MAPPER.readValue(Json.line(Tasks.of(changed)), Task.class);
      Method getter = Problem.class.getMethod(setter.getName());
      assertEquals(
          getter.invoke(changed), getter.invoke(Problem.of(Tasks.PROJECT, stored.question())));
      assertNotEquals(Tasks.of(base).key(), stored.key(), setter.getName());
    }
  }
}
