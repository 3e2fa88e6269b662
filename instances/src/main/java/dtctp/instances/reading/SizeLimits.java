package dtctp.instances.reading;

import dtctp.core.InputException;

/** The limits on a project, chosen with a 256 MiB heap in mind. */
public final class SizeLimits {
  public static final int FILE_BYTES = 32 << 20;
  public static final int UNPACKED_BYTES = 256 << 20;
  public static final int ACTIVITIES = 200_000;
  public static final int MODES = 1_000_000;
  public static final int MODES_OF_ONE = 10_000;
  public static final int LINKS = 2_000_000;
  public static final int SHEETS = 1_000;
  public static final int OUTLINE_LEVELS = 50;
  public static final int COLUMNS = 2_000;
  public static final int CELL_CHARACTERS = 2_000_000;

  private SizeLimits() {}

  public static void require(long count, int limit, String what) {
    if (count > limit) {
      throw new InputException(
          "more than the limit of %s %s; make the project smaller or coarser"
              .formatted(limit, what));
    }
  }
}
