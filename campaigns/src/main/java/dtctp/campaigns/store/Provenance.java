package dtctp.campaigns.store;

import com.fasterxml.jackson.annotation.JsonIgnore;

/**
 * Where and with what a run was made.
 *
 * @param commit of the checkout that the suite ran from, or {@code unknown}
 * @param libraries the versions of the solver libraries
 * @param finished an ISO 8601 instant
 */
public record Provenance(
    String version,
    String commit,
    String libraries,
    String jvm,
    String os,
    String cpu,
    int cores,
    String host,
    String finished) {
  /** The suite's version. */
  public static final String VERSION = "1.2.0";

  @JsonIgnore
  public boolean isOfThisRelease() {
    return version.equals(VERSION);
  }
}
