package dtctp.benchmarks.running.campaign;

import dtctp.benchmarks.store.Outcome;

/** How a run ended, and why if it failed. */
record RunEnding(Outcome outcome, String message) {
  RunEnding {
    message = message.strip();
  }
}
