package dtctp.instances.internal.table;

import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Text;
import java.util.Map;

/**
 * A column and its role.
 *
 * @param rank how far the name is from the clearest for its role; {@link #STATED} if the user gave
 *     the role
 * @param words what its name says
 */
public record Column(int index, String name, ColumnRole role, int rank, ColumnName words) {
  public static final int STATED = -1;

  static Column of(int index, String cell, Map<String, ColumnRole> chosen) {
    String name = Text.clean(cell);
    ColumnName words = new ColumnName(name);
    ColumnRole given =
        chosen.getOrDefault(Integer.toString(index + 1), chosen.get(Text.fold(name)));
    Vocabulary.Meaning meaning = words.meaning();
    return given != null
        ? new Column(index, name, given, STATED, words)
        : new Column(index, name, meaning.role(), meaning.rank(), words);
  }

  public boolean isStated() {
    return rank == STATED;
  }

  /** Whether neither its name nor the user gave it a role, so that its content may. */
  public boolean isOpen() {
    return role == ColumnRole.IGNORE && !isStated();
  }

  /** Whether its name has a word for an idea of the {@link Vocabulary}. */
  public boolean speaksOf(String idea) {
    return words.has(idea);
  }

  /** The same column, ignored on purpose and so without a warning. */
  public Column unread() {
    return new Column(index, name, ColumnRole.IGNORE, STATED, words);
  }

  /** The column as one half of the pairs that it holds. */
  public Column half(ColumnRole other) {
    return new Column(0, name, other, STATED, other.isTime() ? words : new ColumnName(""));
  }

  public Column as(ColumnRole other) {
    return new Column(index, name, other, 0, words);
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "column " + (index + 1) : Text.shown(name);
  }
}
