package dtctp.ga.internal.memetic;

import java.util.ArrayList;
import java.util.List;

/** The best members found, no two of them closer than a set number of modes. */
final class Population {
  private final List<Member> members = new ArrayList<>();
  private final int capacity;
  private final int nearness;

  Population(int capacity, int nearness) {
    this.capacity = capacity;
    this.nearness = nearness;
  }

  int size() {
    return members.size();
  }

  /** The member of this rank, from 0 for the best. */
  Member get(int rank) {
    return members.get(rank);
  }

  /** Takes the newcomer unless a better member is near it, and says whether it is a new best. */
  boolean admit(Member newcomer) {
    int rank = 0;
    for (; rank < size() && get(rank).objective() < newcomer.objective(); rank++) {
      if (get(rank).distanceTo(newcomer) <= nearness) {
        return false;
      }
    }
    boolean newBest = members.isEmpty() || newcomer.objective() < get(0).objective();
    members.subList(rank, size()).removeIf(member -> member.distanceTo(newcomer) <= nearness);
    members.add(rank, newcomer);
    if (size() > capacity) {
      members.remove(capacity);
    }
    return newBest;
  }
}
