package org.shadownav.map.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.shadownav.api.Crater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;

/**
 * The invented craters of the demo's site. Where the ground is rough, they are as many as are
 * counted near the real pole, and mostly worn. A smooth plain has far fewer.
 */
final class SortieCraters {
  /** What the site's picture covers, at 1 m. */
  static final Grid PICTURE = new Grid(new MapPoint(-9500, -13_740), 1, 1, 1000, 660);

  /**
   * Craters wider than D number this over D² for each m², as the statistical ones do by default.
   */
  private static final double DENSITY = 0.0336;

  private static final double WORN_SHARE = 0.8;

  /** Metres. The DEM has the wider ones. */
  private static final double SMALLEST = 4;

  private static final double LARGEST = 40;
  private static final double SPACING = 10;

  private static final MapPoint PLAIN = new MapPoint(-9040, -14_195);
  private static final double PLAIN_RADIUS = 305;
  private static final double PLAIN_EDGE = 20;
  private static final double PLAIN_SHARE = 0.005;

  private SortieCraters() {}

  /** At most one lies in each square of a lattice. */
  static List<Crater> all() {
    List<Crater> craters = new ArrayList<>();
    double fewer = SMALLEST * SMALLEST / (LARGEST * LARGEST);
    double chance = DENSITY * (1 - fewer) * SPACING * SPACING / (SMALLEST * SMALLEST);
    for (int column = 0; column < PICTURE.columns() / SPACING; column++) {
      for (int row = 0; row < PICTURE.rows() / SPACING; row++) {
        MapPoint centre =
            PICTURE
                .topLeft()
                .plus(
                    (column + Noise.at(column, row, 70)) * SPACING,
                    -(row + Noise.at(column, row, 71)) * SPACING);
        double rough = Noise.ease((centre.distanceTo(PLAIN) - PLAIN_RADIUS) / PLAIN_EDGE + 0.5);
        if (Noise.at(column, row, 72) < chance * Math.max(PLAIN_SHARE, rough)) {
          double diameter = SMALLEST / Math.sqrt(1 - (1 - fewer) * Noise.at(column, row, 73));
          double age = Noise.at(column, row, 74);
          double depthRatio =
              age < WORN_SHARE ? 0.04 + 0.05 * age / WORN_SHARE : 0.09 + 0.3 * (age - WORN_SHARE);
          craters.add(new Crater(centre, diameter, OptionalDouble.of(diameter * depthRatio)));
        }
      }
    }
    return craters;
  }
}
