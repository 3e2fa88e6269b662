package dtctp.ga.memetic;

import java.util.ArrayList;
import java.util.List;

/** The best members found, no two of them alike. */
final class Population {
  private final List<Member> members = new ArrayList<>();
  private final int capacity;

  Population(int capacity) {
    this.capacity = capacity;
  }

  int size() {
    return members.size();
  }

  /** The member of this rank, from 0 for the best. */
  Member get(int rank) {
    return members.get(rank);
  }

  /**
   * Takes the newcomer unless a better member differs from it in at most {@code nearness} modes.
   */
  void admit(Member newcomer, int nearness) {
    int rank = 0;
    for (; rank < size() && get(rank).objective() < newcomer.objective(); rank++) {
      if (get(rank).distanceTo(newcomer) <= nearness) {
        return;
      }
    }

    members.subList(rank, size()).removeIf(member -> member.distanceTo(newcomer) <= nearness);
    members.add(rank, newcomer);
    if (size() > capacity) {
      members.remove(capacity);
    }
  }
}
