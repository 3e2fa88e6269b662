package dtctp.core;

/** What the worst case does to an activity. */
public enum Disruption {
  /** It is not disrupted. */
  NONE,
  /** It is disrupted, and its deviation is added to the objective. */
  PAYS,
  /** It is disrupted, and stretches by its slack at no cost. Only in {@link CostModel#SLACK}. */
  ABSORBS
}
