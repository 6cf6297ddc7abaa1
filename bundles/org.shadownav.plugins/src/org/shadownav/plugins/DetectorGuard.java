package org.shadownav.plugins;

import org.shadownav.api.CraterDetector;
import org.shadownav.api.Detections;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;

/** Calls a crater detector through the {@link PluginGuard}, and checks its answer. */
public final class DetectorGuard {
  /** More whole craters than this in one pair are taken for nonsense. */
  private static final int MOST_CRATERS = 10_000;

  private DetectorGuard() {}

  /** All that a detector finds in a pair. */
  public static Detections examine(
      InstalledPlugin<CraterDetector> installed,
      StereoPair pair,
      FloatImage disparity,
      Settings settings) {
    Detections found =
        PluginGuard.call(
            installed,
            () ->
                InstalledPlugin.given(
                    installed.plugin().examine(pair, disparity, settings), "detections"));
    for (Pixel pixel : found.pixels()) {
      if (pixel.column() < 0
          || pixel.column() >= disparity.width()
          || pixel.row() < 0
          || pixel.row() >= disparity.height()) {
        throw installed.fault(
            "it gave the pixel in column "
                + pixel.column()
                + ", row "
                + pixel.row()
                + ", which is outside the picture");
      }
    }
    if (found.craters().size() > MOST_CRATERS) {
      throw installed.fault(
          "it gave "
              + found.craters().size()
              + " craters in one pair; expected at most "
              + MOST_CRATERS);
    }
    return found;
  }
}
