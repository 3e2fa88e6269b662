package dtctp.ga.memetic;

/** A part of {@code memetic} that an ablation can leave out. */
public enum MemeticPart {
  NONE,
  /** Belief propagation: founders are annealed from the slowest modes that fit instead. */
  BELIEFS,
  /** Recombination: a child has one parent. */
  FUSION,
  /** Judged proposals: every sweep is taken whole. */
  REFINER
}
