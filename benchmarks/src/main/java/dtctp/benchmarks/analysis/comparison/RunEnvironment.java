package dtctp.benchmarks.analysis.comparison;

import dtctp.campaigns.store.Provenance;

/** The runs that share a provenance in all but their times. */
public record RunEnvironment(Provenance provenance, int runs, String first, String last) {
  static RunEnvironment of(Provenance run) {
    Provenance timeless =
        new Provenance(
            run.version(),
            run.commit(),
            run.libraries(),
            run.jvm(),
            run.os(),
            run.cpu(),
            run.cores(),
            run.host(),
            "");
    return new RunEnvironment(timeless, 1, run.finished(), run.finished());
  }

  RunEnvironment and(RunEnvironment other) {
    return new RunEnvironment(
        provenance,
        runs + other.runs,
        first.compareTo(other.first) <= 0 ? first : other.first,
        last.compareTo(other.last) >= 0 ? last : other.last);
  }
}
