package dtctp.output.chart;

import java.util.List;

/** Colours that stay apart under the common kinds of colour blindness. */
public final class Palette {
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255",
          "#999933", "#333333", "#999999");

  /** The look of what belongs to no series, such as a marked point or a diagonal. */
  public static final int BLACK = 9;

  private Palette() {}

  public static String colour(int look) {
    return COLOURS.get(look % COLOURS.size());
  }
}
