package org.shadownav.landmarks.imaged;

import java.util.function.Predicate;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.MapErrors;

/**
 * How complete and how exact the orbital map is taken to be, from place to place.
 *
 * @param settings the values of {@link LandmarkSettings}
 * @param shadowed whether a place is in permanent shadow, where pictures are coarser
 * @param imaged the craters of the site's own pictures; empty if those are not used
 */
public record MapQuality(
    Settings settings, MapErrors errors, Predicate<MapPoint> shadowed, ImagedMap imaged) {
  /** The map misses no more craters than of any other size from this many times its smallest. */
  private static final double COMPLETE_FROM = 1.5;

  /**
   * A finder is measured against people's marks, whose own error we assume to be as large as its.
   */
  private static final double FINDERS_SHARE = Math.sqrt(0.5);

  /** With the errors that the settings give. */
  public MapQuality(Settings settings, Predicate<MapPoint> shadowed, ImagedMap imaged) {
    this(settings, MapErrors.of(settings), shadowed, imaged);
  }

  /** For a site with no pictures. */
  public MapQuality(Settings settings, Predicate<MapPoint> shadowed) {
    this(settings, shadowed, ImagedMap.EMPTY);
  }

  /**
   * Metres across the smallest crater that the map takes from the site's pictures at a place;
   * infinite where they show none.
   */
  public double smallestImaged(MapPoint place) {
    return Math.max(imaged.smallestVisible(place), settings.get(LandmarkSettings.SMALLEST_IMAGED));
  }

  /** Whether an imaged crater is wide enough for the rover's map. */
  public boolean isMapped(Crater found) {
    return found.diameter() >= settings.get(LandmarkSettings.SMALLEST_IMAGED);
  }

  /** Metres on each axis by which an imaged crater is misplaced against its neighbours. */
  public double imagedPlaceError(double diameter) {
    return Math.max(errors.placeError(), FINDERS_SHARE * imaged.placeError(diameter));
  }

  /** The error of an imaged crater's diameter, as a share of it. */
  public double imagedDiameterError(double diameter) {
    return FINDERS_SHARE * imaged.diameterError(diameter) / diameter;
  }

  /** The chance that a statistical crater of some diameter is on the map. */
  public double completeness(MapPoint place, double diameter) {
    double lit = completeness(diameter, false);
    return lit == completeness(diameter, true) || !shadowed.test(place)
        ? lit
        : completeness(diameter, true);
  }

  /** The same for lit ground, or for permanent shadow. */
  public double completeness(double diameter, boolean inShadow) {
    double smallest =
        Math.max(
            settings.get(LandmarkSettings.SMALLEST),
            inShadow ? settings.get(LandmarkSettings.SMALLEST_IN_SHADOW) : 0);
    if (diameter < smallest || !settings.get(LandmarkSettings.STATISTICAL)) {
      return 0;
    }
    double least = settings.get(LandmarkSettings.FOUND_AT_SMALLEST);
    double way = Math.min(1, (diameter / smallest - 1) / (COMPLETE_FROM - 1));
    return (1 - errors.missedShare()) * (least + (1 - least) * way);
  }

  /** Metres on each axis by which a crater from a picture is misplaced against its neighbours. */
  public double placeError(MapPoint place) {
    double lit = errors.placeError();
    return lit > 0 && shadowed.test(place) ? lit * errors.shadowFactor() : lit;
  }
}
