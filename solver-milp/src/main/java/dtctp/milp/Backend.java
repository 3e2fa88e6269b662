package dtctp.milp;

import dtctp.core.InputException;
import java.util.Locale;

/** The general solver behind {@link MilpSolver}. */
public enum Backend {
  /** Branch and cut in floating point, on one thread. A unit of work is a node. */
  SCIP,
  /** Clause learning in whole numbers. A unit of work is a millisecond of deterministic time. */
  CP_SAT;

  /** The back end with this command-line name, in any case. */
  public static Backend named(String name) {
    for (Backend backend : values()) {
      if (backend.toString().equalsIgnoreCase(name.strip())) {
        return backend;
      }
    }
    throw new InputException("unknown back end '%s'; choose scip or cp-sat".formatted(name));
  }

  /** The name on the command line and in files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
