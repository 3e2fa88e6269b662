package dtctp.ga.memetic;

import dtctp.core.CostModel;
import dtctp.ga.baseline.Rng;
import java.util.Arrays;
import java.util.List;

/**
 * Tries each {@link FoundingRecipe} once, and then mostly those whose best founder was the
 * cheapest.
 */
final class RecipeBook {
  private final List<FoundingRecipe> recipes;
  private final long[] best;
  private int drawn;

  RecipeBook(CostModel model) {
    recipes = FoundingRecipe.of(model);
    best = new long[recipes.size()];
    Arrays.fill(best, Long.MAX_VALUE);
  }

  FoundingRecipe draw(Rng rng) {
    if (drawn < best.length) {
      return recipes.get(drawn++);
    }
    int winner = rng.below(best.length);
    for (int round = 0; round < best.length - 1; round++) {
      int rival = rng.below(best.length);
      winner = best[rival] < best[winner] ? rival : winner;
    }
    return recipes.get(winner);
  }

  void note(FoundingRecipe recipe, long objective) {
    int index = recipes.indexOf(recipe);
    best[index] = Math.min(best[index], objective);
  }
}
