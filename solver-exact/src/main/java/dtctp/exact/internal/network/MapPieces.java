package dtctp.exact.internal.network;

import dtctp.core.solving.TimeMap;
import java.util.ArrayList;
import java.util.List;

/**
 * A map between calendars as the variants of a node, each of which adds a constant to the starts of
 * one stretch. Of a flat piece only the last time is a start. The invariant is that for any time in
 * range, some start no earlier has the map's value at that time; or, where pieces are merged, that
 * the time itself is a start whose finish is no later than that value.
 */
record MapPieces(List<Variant> variants, boolean merged) {
  static MapPieces of(int node, TimeMap map, long first, long last, int most) {
    List<Variant> pieces = new ArrayList<>();
    for (long time = first; time <= last; time = map.endOfPiece(time) + 1) {
      long end = Math.min(last, map.endOfPiece(time));
      long shift = map.apply(end) - end;
      Variant before = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
      long begin = map.risesAt(time) ? time : end;
      if (before != null && before.duration() == shift && before.lastStart() + 1 == begin) {
        begin = pieces.remove(pieces.size() - 1).firstStart();
      }
      pieces.add(Variant.piece(node, begin, end, shift));
    }
    if (pieces.size() <= most) {
      return new MapPieces(pieces, false);
    }
    List<Variant> fewer = new ArrayList<>();
    for (int k = 0; k < most; k++) {
      List<Variant> group =
          pieces.subList(pieces.size() * k / most, pieces.size() * (k + 1) / most);
      long begin = k == 0 ? first : fewer.get(k - 1).lastStart() + 1;
      fewer.add(
          Variant.piece(
              node,
              begin,
              group.get(group.size() - 1).lastStart(),
              group.stream().mapToLong(Variant::duration).min().orElseThrow()));
    }
    return new MapPieces(fewer, true);
  }

  /** Whether the map adds one constant to every time from this one on. */
  boolean isLag(long first) {
    return !merged && variants.size() == 1 && variants.get(0).firstStart() == first;
  }
}
