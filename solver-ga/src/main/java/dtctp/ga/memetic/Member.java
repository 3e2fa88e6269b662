package dtctp.ga.memetic;

/**
 * A choice that is on time. The array is never changed.
 *
 * @param reward the {@link DisruptionPrices#reward} under which it was found, for its children to
 *     start from
 */
@SuppressWarnings("ArrayRecordComponent")
record Member(int[] choice, long objective, double reward) {
  int distanceTo(Member other) {
    int distance = 0;
    for (int j = 0; j < choice.length; j++) {
      distance += choice[j] == other.choice[j] ? 0 : 1;
    }
    return distance;
  }
}
