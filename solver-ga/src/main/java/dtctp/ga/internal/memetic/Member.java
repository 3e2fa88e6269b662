package dtctp.ga.internal.memetic;

/**
 * A choice that meets the deadline. The array is never changed.
 *
 * @param bonus the {@link Tariff#bonus} under which it was found, for its children to start from
 */
@SuppressWarnings("ArrayRecordComponent")
record Member(int[] choice, long objective, double bonus) {
  int distanceTo(Member other) {
    int distance = 0;
    for (int j = 0; j < choice.length; j++) {
      distance += choice[j] == other.choice[j] ? 0 : 1;
    }
    return distance;
  }
}
