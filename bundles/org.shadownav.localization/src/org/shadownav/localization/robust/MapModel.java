package org.shadownav.localization.robust;

import java.util.List;

/**
 * One guess at how well the map describes the rims that the rover sees. Each hypothesis holds a
 * chance for each, and learns from the craters that it matches.
 *
 * @param timesError the error of a mapped crater's place, as a multiple of the expected error
 * @param placeShare the least of that error, as a share of the diameter
 * @param radiusError with {@code radiusShare}, the error of a mapped radius: metres plus a share
 * @param inset how far the edge lies inside the crest, as a share of the radius
 * @param uneven how far a rim departs from a circle, as a share of the radius
 * @param chance its probability before the drive
 */
record MapModel(
    double timesError,
    double placeShare,
    double radiusError,
    double radiusShare,
    double inset,
    double uneven,
    double chance) {
  /**
   * A near-perfect map; the expected one; that with worn rims; with rough sizes too; a poor one.
   */
  static final List<MapModel> ALL =
      List.of(
          new MapModel(0.25, 0, 0.1, 0.015, 0, 0.003, 0.13),
          new MapModel(1, 0, 0.2, 0.03, 0, 0.008, 0.33),
          new MapModel(1.1, 0.01, 0.2, 0.05, 0.07, 0.04, 0.18),
          new MapModel(1.3, 0.03, 0.1, 0.12, 0.1, 0.05, 0.24),
          new MapModel(2.5, 0.07, 0.25, 0.12, 0.07, 0.05, 0.12));
}
