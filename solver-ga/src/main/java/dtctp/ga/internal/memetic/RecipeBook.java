package dtctp.ga.internal.memetic;

import dtctp.core.CostModel;
import dtctp.ga.internal.Rng;
import java.util.Arrays;
import java.util.List;

/** Tries each {@link Recipe} once, and then mostly those whose best founder was the cheapest. */
final class RecipeBook {
  private final List<Recipe> recipes;
  private final long[] best;
  private int drawn;

  RecipeBook(CostModel model) {
    recipes = Recipe.of(model);
    best = new long[recipes.size()];
    Arrays.fill(best, Long.MAX_VALUE);
  }

  Recipe draw(Rng rng) {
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

  void note(Recipe recipe, long objective) {
    int index = recipes.indexOf(recipe);
    best[index] = Math.min(best[index], objective);
  }
}
