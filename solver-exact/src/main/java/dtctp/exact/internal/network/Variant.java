package dtctp.exact.internal.network;

/**
 * One way to run a node. Variant {@code v} has two <i>options</i>: {@code 2 v} if it is critical,
 * and {@code 2 v + 1} if it is not. A node with one lane has only the first.
 *
 * @param place the mode's place among those that its activity keeps, shortest first
 * @param mode the mode's number in the scaled problem
 * @param cost what it costs above the activity's cheapest mode
 * @param absorbs whether it finishes at its latest finish in the earliest schedule too
 */
public record Variant(
    int node,
    int place,
    int mode,
    long duration,
    long cost,
    long deviation,
    long criticalSlack,
    boolean absorbs) {

  public static boolean isCritical(int option) {
    return (option & 1) == 0;
  }
}
