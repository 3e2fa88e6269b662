package dtctp.ga.memetic;

import dtctp.core.CostModel;
import java.util.List;

/** How a {@link Founder} goes about the disruptions. Which is best differs between questions. */
enum FoundingRecipe {
  /** No buffer and no reward, as if every activity paid. */
  BARE(false),
  /** One buffer for all, drawn at random. */
  BUFFERED(false),
  /** As {@link #BUFFERED}, and an activity may add a buffer of its own. */
  BUFFERED_AND_PADDED(true),
  /** One buffer for all, changed until about gamma activities are disrupted. */
  STEERED(false),
  /** As {@link #STEERED} at first; then activities may add their own, and the reward steers. */
  STEERED_AND_PADDED(true),
  /** Only the activities' own buffers, and the reward steers. */
  PADDED(true),
  /** Only the activities' own buffers, and absorbers use up what is left of gamma. */
  ABSORBING(true),
  /** As {@link #ABSORBING}, with a buffer for all as well. */
  BUFFERED_AND_ABSORBING(true);

  /** Whether belief propagation chooses among {@link PaddedModes}. */
  final boolean pads;

  FoundingRecipe(boolean pads) {
    this.pads = pads;
  }

  /** The recipes worth trying, with the one that is most often right first. */
  static List<FoundingRecipe> of(CostModel model) {
    return switch (model) {
      case NOMINAL, HAZIR1 -> List.of(BARE);
      case HAZIR2 -> List.of(BUFFERED, BUFFERED_AND_PADDED);
      case HAZIR3 -> List.of(STEERED, STEERED_AND_PADDED, PADDED, BARE);
      case SLACK -> List.of(STEERED, ABSORBING, STEERED_AND_PADDED, BUFFERED_AND_ABSORBING, BARE);
    };
  }
}
