package org.shadownav.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shadownav.base.Text;

/** Colours, as 0xRRGGBB, that can be told apart with any colour vision. */
public final class Palette {
  /** The upper ends of all but the last class of error, as shares of the limit. */
  private static final double[] ERROR_CLASSES = {0.25, 0.5, 0.8, 1};

  /** ColorBrewer's blue, yellow and red (Cynthia Brewer). */
  private static final int[] ERRORS = {0x2c7bb6, 0xabd9e9, 0xffffbf, 0xfdae61, 0xd7191c};

  /** From Okabe and Ito's set. */
  private static final int[] ROUTES = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00};

  /** A colour and what it means. */
  public record Swatch(int colour, String label) {}

  private Palette() {}

  /** The colour of an error. */
  public static int error(double metres, double limit) {
    return ERRORS[
        (int) Arrays.stream(ERROR_CLASSES).filter(share -> metres > share * limit).count()];
  }

  /** The classes of error. */
  public static List<Swatch> errorLegend(double limit) {
    List<Swatch> legend = new ArrayList<>();
    for (int i = 0; i < ERROR_CLASSES.length; i++) {
      legend.add(new Swatch(ERRORS[i], "≤ " + Text.plain(ERROR_CLASSES[i] * limit, 2) + " m"));
    }
    legend.add(new Swatch(ERRORS[ERROR_CLASSES.length], "> " + Text.plain(limit) + " m"));
    return legend;
  }

  /** The colour of a mission's route, counting from 0. */
  public static int route(int index) {
    return ROUTES[index % ROUTES.length];
  }

  static String css(int colour) {
    return Text.format("#%06x", colour);
  }
}
