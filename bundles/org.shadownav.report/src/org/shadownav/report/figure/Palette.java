package org.shadownav.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shadownav.api.ColourRamp;
import org.shadownav.base.text.Text;
import org.shadownav.mission.layers.ColourScheme;

/** Colours, as 0xRRGGBB, that can be told apart with any colour vision. */
public final class Palette {
  /** Of text, of text that matters less, and of what is wrong. */
  public static final int INK = 0x1c2430;

  public static final int GREY = 0x4d5866;
  public static final int ALERT = 0xc62828;

  /** Of craters that were found in the DEM. */
  public static final int EXTRACTED = 0xff7a00;

  /** Of ground that routes must keep out of. */
  public static final int KEEP_OUT = 0xff4d6d;

  /** Of permanent shadow. */
  public static final int PSR = 0x23408e;

  /** The upper ends of all but the last class of error, as shares of the limit. */
  private static final double[] ERROR_CLASSES = {0.25, 0.5, 0.8, 1};

  /** ColorBrewer's blue, yellow and red (Cynthia Brewer). */
  private static final int[] ERRORS = {0x2c7bb6, 0xabd9e9, 0xffffbf, 0xfdae61, 0xd7191c};

  /** From Okabe and Ito's set. */
  private static final int[] ROUTES = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00};

  private static final ColourRamp VIRIDIS = ColourScheme.VIRIDIS.between(0, 1, value -> "");

  /** A colour and what it means. */
  public record Swatch(int colour, String label) {}

  private Palette() {}

  /** The colour of an error. */
  public static int error(double metres, double limit) {
    return ERRORS[
        (int) Arrays.stream(ERROR_CLASSES).filter(share -> metres > share * limit).count()];
  }

  /** The metres at which all but the last class of error end. */
  public static List<Double> errorClasses(double limit) {
    return Arrays.stream(ERROR_CLASSES).mapToObj(share -> share * limit).toList();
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

  /** The colour of a level from 0 to 1. */
  public static int viridis(double level) {
    return VIRIDIS.colourOf(level) & 0xffffff;
  }

  /** Whether a pixel lies on the diagonal lines that mark ground to keep out of. */
  public static boolean isOnHatching(int column, int row) {
    return (column + row) % 16 < 3;
  }

  /** A share of the way from one colour to another. */
  public static int mix(int from, int to, double share) {
    int part = (int) (256 * share);
    int redBlue = (from & 0xff00ff) * (256 - part) + (to & 0xff00ff) * part >>> 8 & 0xff00ff;
    return redBlue | (from & 0xff00) * (256 - part) + (to & 0xff00) * part >>> 8 & 0xff00;
  }

  public static String css(int colour) {
    return Text.format("#%06x", colour);
  }
}
