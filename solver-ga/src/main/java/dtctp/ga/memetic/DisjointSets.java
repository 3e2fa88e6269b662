package dtctp.ga.memetic;

import java.util.Arrays;

/** Union-find with path halving and union by size. */
final class DisjointSets {
  private final int[] up;
  private final int[] size;

  DisjointSets(int count) {
    up = new int[count];
    size = new int[count];
  }

  void reset() {
    for (int k = 0; k < up.length; k++) {
      up[k] = k;
    }
    Arrays.fill(size, 1);
  }

  int find(int element) {
    // Two steps without a test reach nearly every root, which keeps the loop predictable.
    int at = up[up[element]];
    while (up[at] != at) {
      up[at] = up[up[at]];
      at = up[at];
    }
    up[element] = at;
    return at;
  }

  /** Joins two sets, and says whether they were apart. */
  boolean union(int a, int b) {
    int one = find(a);
    int other = find(b);
    int swap = (one ^ other) & ((size[one] - size[other]) >> 31);
    int larger = one ^ swap;
    int smaller = other ^ swap;
    if (one == other) {
      return false;
    }
    up[smaller] = larger;
    size[larger] += size[smaller];
    return true;
  }
}
