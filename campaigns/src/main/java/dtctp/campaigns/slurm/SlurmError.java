package dtctp.campaigns.slurm;

import java.util.regex.Pattern;

/** Why a Slurm command failed. All of them exit with 1, so only their words tell. */
enum SlurmError {
  /** The controller is busy or restarting. A job may have been accepted all the same. */
  NO_ANSWER,
  /** The user may not have so many jobs in the queue. Each array element counts as one. */
  SUBMIT_LIMIT,
  /** The same, of a limit that a whole account shares, or the whole cluster. */
  SHARED_SUBMIT_LIMIT,
  /** An accounting rule that Slurm does not name, which may be the submit limit. */
  UNNAMED_POLICY,
  PERMANENT;

  private static final Pattern NO_ANSWER_WORDS =
      Pattern.compile(
          "(?i)timed out|unable to contact|standby mode|temporarily|zero bytes"
              + "|(connection|send|receive) failure|connection (refused|reset)|not connected");
  private static final Pattern SHARED_LIMIT_NAME =
      Pattern.compile(
          "GrpSubmit|MaxSubmitJobs?PerAccount|MaxJobCount|Unable to create job record"
              // A full queue, if these are the last words; sbatch tries again after earlier ones.
              + "|submission failed: Resource temporarily unavailable");
  private static final Pattern OTHER_LIMIT_NAME = Pattern.compile("(QOS|Assoc)(Max|Min|Grp)");

  static SlurmError of(String message) {
    if (SHARED_LIMIT_NAME.matcher(message).find()) {
      return SHARED_SUBMIT_LIMIT;
    }
    if (message.contains("MaxSubmit")) {
      return SUBMIT_LIMIT;
    }
    if (message.contains("job submit limit") && !OTHER_LIMIT_NAME.matcher(message).find()) {
      return UNNAMED_POLICY;
    }
    return NO_ANSWER_WORDS.matcher(message).find() ? NO_ANSWER : PERMANENT;
  }
}
