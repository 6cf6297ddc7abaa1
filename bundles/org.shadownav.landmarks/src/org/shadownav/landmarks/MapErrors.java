package org.shadownav.landmarks;

import java.util.List;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;

/**
 * The errors of an orbital map. Lengths are metres on each axis (σ), and {@link LandmarkSettings}
 * describes each.
 *
 * @param placeError of a crater against its neighbours, in sunlight
 * @param seamSpacing metres across one picture of the mosaic
 */
public record MapErrors(
    double placeError,
    double shadowFactor,
    double diameterError,
    double sharedError,
    double seamError,
    double seamSpacing,
    double demOffset,
    double missedShare,
    double falseShare) {
  /** Those that the filter or the route search is told. */
  public static final List<Setting<Double>> BELIEVED =
      List.of(
          LandmarkSettings.MISSED,
          LandmarkSettings.FALSE,
          LandmarkSettings.MAP_ERROR,
          LandmarkSettings.SHADOW_FACTOR,
          LandmarkSettings.SHARED_ERROR,
          LandmarkSettings.SEAM_ERROR,
          LandmarkSettings.SEAM_SPACING,
          LandmarkSettings.DEM_OFFSET);

  /** Assumed: metres over which the error that neighbours share changes completely. */
  private static final double SHARED_LENGTH = 200;

  public static MapErrors of(Settings landmarks) {
    return new MapErrors(
        landmarks.get(LandmarkSettings.MAP_ERROR),
        landmarks.get(LandmarkSettings.SHADOW_FACTOR),
        landmarks.get(LandmarkSettings.DIAMETER_ERROR),
        landmarks.get(LandmarkSettings.SHARED_ERROR),
        landmarks.get(LandmarkSettings.SEAM_ERROR),
        landmarks.get(LandmarkSettings.SEAM_SPACING),
        landmarks.get(LandmarkSettings.DEM_OFFSET),
        landmarks.get(LandmarkSettings.MISSED),
        landmarks.get(LandmarkSettings.FALSE));
  }

  /** The variance on each axis that the shared error and the seams add for each metre driven. */
  public double variancePerMetre() {
    return 2 * sharedError * sharedError / SHARED_LENGTH + 2 * seamError * seamError / seamSpacing;
  }
}
