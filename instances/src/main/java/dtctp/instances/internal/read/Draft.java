package dtctp.instances.internal.read;

import dtctp.core.Mode;
import java.util.ArrayList;
import java.util.List;

/** An activity as far as its rows have been read. Its links are text until all ids are known. */
final class Draft {
  /** A cell of links, with the index of its column. */
  record LinkCell(int line, int column, String text) {}

  final String id;
  final int line;
  final List<Mode> modes = new ArrayList<>(0);
  final List<LinkCell> links = new ArrayList<>(0);

  Draft(String id, int line) {
    this.id = id;
    this.line = line;
  }
}
