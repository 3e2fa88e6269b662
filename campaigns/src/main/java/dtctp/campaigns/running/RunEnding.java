package dtctp.campaigns.running;

import dtctp.campaigns.store.Outcome;

/** How a run ended, and why if it failed. */
record RunEnding(Outcome outcome, String message) {
  RunEnding {
    message = message.strip();
  }
}
