package dtctp.milp.setup;

import dtctp.core.InputException;
import dtctp.milp.internal.engine.CpSat;
import dtctp.milp.internal.engine.Scip;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The parameters of {@code milp} or {@code benders}: a few of its own, and any settings of one
 * engine under the engine's names. A setting decides the back end, so none goes unused. Immutable.
 */
public final class BaselineSetup {
  private static final String SCIP = "scip";
  private static final String CP_SAT = "cp-sat";
  private static final String AUTO = "auto";

  /** The values of each parameter, the default first. */
  private static final Map<String, List<String>> VALUES =
      Map.of(
          "backend", List.of(AUTO, SCIP, CP_SAT),
          "settings", List.of("tuned", "default"),
          "start", List.of("rounding", "none"));

  public static final BaselineSetup MILP = atDefaults("backend", "settings", "start");
  public static final BaselineSetup BENDERS = atDefaults("settings", "start");

  private final SortedMap<String, String> own;
  private final SortedMap<String, String> engineSettings;

  private BaselineSetup(Map<String, String> own, Map<String, String> engineSettings) {
    this.own = new TreeMap<>(own);
    this.engineSettings = new TreeMap<>(engineSettings);
  }

  private static BaselineSetup atDefaults(String... keys) {
    Map<String, String> own = new TreeMap<>();
    for (String key : keys) {
      own.put(key, valuesOf(key).get(0));
    }
    return new BaselineSetup(own, Map.of());
  }

  /** The solver's own parameters, with their values. */
  public Map<String, String> parameters() {
    return Map.copyOf(own);
  }

  /** Whether the key is named like a setting of an engine that this solver can use. */
  public boolean isEngineSetting(String key) {
    return engineOf(key).equals(SCIP) || (own.containsKey("backend") && CpSat.hasSetting(key));
  }

  /**
   * Sets a parameter or an engine's setting.
   *
   * @throws InputException if the key or the value is unknown, or is for another back end
   */
  public BaselineSetup with(String key, String value) {
    BaselineSetup next = new BaselineSetup(own, engineSettings);
    if (own.containsKey(key)) {
      next.own.put(key, oneOfTheValues(key, value));
    } else if (isEngineSetting(key)) {
      if (engineOf(key).equals(SCIP)) {
        Scip.requireValid(key, value);
      } else {
        CpSat.requireValid(key, value);
      }
      next.engineSettings.put(key, value);
    } else {
      throw new InputException(
          "there is no parameter '%s'; give %s, or a setting of the engine under its own name"
              .formatted(key, String.join(", ", own.keySet())));
    }
    next.requireOneBackend();
    return next;
  }

  /** The back end that was named or that the settings belong to, if any. */
  public Optional<String> backend() {
    return Optional.of(own.getOrDefault("backend", SCIP))
        .filter(named -> !named.equals(AUTO))
        .or(() -> engineSettings.keySet().stream().findFirst().map(BaselineSetup::engineOf));
  }

  public boolean startsByRounding() {
    return "rounding".equals(own.get("start"));
  }

  /** The user's settings, over these unless the engine's defaults were asked for. */
  public Map<String, String> settingsOver(Map<String, String> tuned) {
    Map<String, String> all = new TreeMap<>("tuned".equals(own.get("settings")) ? tuned : Map.of());
    all.putAll(engineSettings);
    return all;
  }

  private void requireOneBackend() {
    for (String key : engineSettings.keySet()) {
      String backend = backend().orElseThrow();
      if (!engineOf(key).equals(backend)) {
        throw new InputException(
            "'%s' is a setting of %s, but the back end is %s; give settings of one back end only"
                .formatted(key, engineOf(key), backend));
      }
    }
  }

  /** Every name of SCIP's has a slash, and none of CP-SAT's. */
  private static String engineOf(String key) {
    return key.matches("[\\w-]+(/[\\w-]+)+") ? SCIP : CP_SAT;
  }

  private static String oneOfTheValues(String key, String value) {
    return valuesOf(key).stream()
        .filter(value.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "parameter '%s' is '%s'; choose one of %s"
                        .formatted(key, value, String.join(", ", valuesOf(key)))));
  }

  private static List<String> valuesOf(String key) {
    return VALUES.getOrDefault(key, List.of());
  }
}
