package dtctp.milp.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Keeps the bounds that an engine reports, in their order. */
public final class HeardBounds implements Engine.Listener {
  final List<Long> all = new ArrayList<>();

  @Override
  public void solution(IntToDoubleFunction values) {}

  @Override
  public void bound(long bound) {
    all.add(bound);
  }

  public long last() {
    return all.get(all.size() - 1);
  }
}
