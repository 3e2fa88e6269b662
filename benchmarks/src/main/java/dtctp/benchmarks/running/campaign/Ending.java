package dtctp.benchmarks.running.campaign;

import dtctp.benchmarks.store.Outcome;

/** How a run ended, and why if it failed. */
record Ending(Outcome outcome, String message) {
  Ending {
    message = message.strip();
  }
}
