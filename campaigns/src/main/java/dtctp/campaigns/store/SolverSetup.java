package dtctp.campaigns.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A solver as a campaign runs it.
 *
 * @param label its name in tables
 * @param base the registered solver, or {@link #OUTSIDE}
 * @param parameters every parameter, defaults included
 * @param command the program and arguments of an outside solver; otherwise empty
 */
public record SolverSetup(
    String label, String base, Map<String, String> parameters, List<String> command) {
  public static final String OUTSIDE = "command";

  public SolverSetup {
    parameters = Collections.unmodifiableSortedMap(new TreeMap<>(parameters));
    command = List.copyOf(command);
  }

  public boolean outside() {
    return !command.isEmpty();
  }
}
