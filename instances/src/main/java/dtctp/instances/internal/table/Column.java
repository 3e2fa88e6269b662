package dtctp.instances.internal.table;

import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Text;
import org.jspecify.annotations.Nullable;

/**
 * A column and its role.
 *
 * @param rank how far the name is from the clearest for its role; {@link #STATED} if the user gave
 *     the role
 * @param words what its name says
 */
public record Column(int index, String name, ColumnRole role, int rank, ColumnName words) {
  public static final int STATED = -1;

  public static Column of(int index, String cell, @Nullable ColumnRole given) {
    String name = Text.clean(cell);
    ColumnName words = new ColumnName(name);
    Vocabulary.Meaning meaning = words.meaning();
    Column named = new Column(index, name, meaning.role(), meaning.rank(), words);
    // The plain file's own names need no numbers to bear them out.
    ColumnRole stated =
        given == null && name.matches("(?i)duration_(low|high)")
            ? ColumnRole.named(name).orElseThrow()
            : given;
    return stated == null ? named : named.stated(stated);
  }

  public Column stated(ColumnRole given) {
    return new Column(index, name, given, STATED, words);
  }

  public boolean isStated() {
    return rank == STATED;
  }

  /** Whether neither its name nor the user gave it a role, so that its content may. */
  public boolean isOpen() {
    return role == ColumnRole.IGNORE && !isStated();
  }

  /**
   * Whether its name has a word for one of these ideas, parted by spaces, of the {@link
   * Vocabulary}.
   */
  public boolean speaksOf(String ideas) {
    return words.has(ideas);
  }

  /** The same column, ignored on purpose and so without a warning. */
  public Column unread() {
    return stated(ColumnRole.IGNORE);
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
    return name.isEmpty() ? "no. " + (index + 1) : Text.shown(name);
  }
}
