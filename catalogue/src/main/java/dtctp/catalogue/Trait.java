package dtctp.catalogue;

/** What campaigns and reports must know of a solver. Plug-ins and outside solvers have none. */
public enum Trait {
  /** It computes all the time, and starts no process. */
  BUILT_IN,
  /** Its bounds have been held against enumeration, so they may become the library's records. */
  TRUSTED_BOUNDS,
  STARTS_FROM_MEMETIC,
  /** It cannot state calendars, or rates on anything but the makespan. */
  ONE_CALENDAR,
  /** It cannot answer for one deadline alone. */
  CURVES_ONLY,

  /** It only prices choices of modes, and each is one unit of its work. */
  WORK_IS_EVALUATIONS,
  /** What its engine finds in the step that the time limit cuts short comes only on return. */
  REPORTS_ON_RETURN,
  /** Its trace shows when it handed its answer over, and not when it found it. */
  REPORTS_ONLY_AT_END
}
