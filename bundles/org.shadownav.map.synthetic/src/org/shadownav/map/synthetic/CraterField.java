package org.shadownav.map.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;

/** Invented craters: small ones for the catalogue, and wide ones that shape the distant ground. */
final class CraterField {
  private static final MapPoint SURVEY_CENTRE = new MapPoint(-9450, -13_750);
  private static final double SURVEY_RADIUS = 1500;
  private static final double SMALL_SPACING = 30;

  /** Between these values of y, the crater field gives way to a smooth plain. */
  private static final double PLAIN_FROM = -13_940;

  private static final double PLAIN_TO = -14_060;

  private static final double[] WIDE_SPACINGS = {210, 450, 1100, 3300};

  private CraterField() {}

  /**
   * Craters of 11 to 28 m, about four times as dense as real ones. They are too small for the DEM.
   */
  static List<Crater> catalogue() {
    List<Crater> craters = new ArrayList<>();
    int reach = (int) (SURVEY_RADIUS / SMALL_SPACING);
    for (int column = -reach; column <= reach; column++) {
      for (int row = -reach; row <= reach; row++) {
        MapPoint centre =
            SURVEY_CENTRE.plus(
                (column + 0.8 * Noise.at(column, row, 10)) * SMALL_SPACING,
                (row + 0.8 * Noise.at(column, row, 11)) * SMALL_SPACING);
        double chance = 0.9 - 0.9 * Noise.ease((centre.y() - PLAIN_FROM) / (PLAIN_TO - PLAIN_FROM));
        if (centre.distanceTo(SURVEY_CENTRE) < SURVEY_RADIUS
            && Noise.at(column, row, 12) < chance) {
          double diameter = 11 / Math.sqrt(1 - 0.85 * Noise.at(column, row, 13));
          craters.add(
              new Crater(
                  centre,
                  diameter,
                  OptionalDouble.of(diameter * (0.06 + 0.09 * Noise.at(column, row, 14)))));
        }
      }
    }
    return List.copyOf(craters);
  }

  /** What the wide craters add to the height. Each lies wholly within one square of a lattice. */
  static double relief(MapPoint point) {
    double sum = 0;
    for (int level = 0; level < WIDE_SPACINGS.length; level++) {
      double spacing = WIDE_SPACINGS[level];
      long column = (long) Math.floor(point.x() / spacing);
      long row = (long) Math.floor(point.y() / spacing);
      int purpose = 20 + 5 * level;
      if (Noise.at(column, row, purpose) < 0.45) {
        double diameter = spacing * (0.12 + 0.28 * Math.pow(Noise.at(column, row, purpose + 1), 2));
        double room = spacing - 2 * diameter;
        MapPoint centre =
            new MapPoint(
                column * spacing + diameter + room * Noise.at(column, row, purpose + 2),
                row * spacing + diameter + room * Noise.at(column, row, purpose + 3));
        // Around the catalogue's craters they are small and worn, so that only the scarp is too
        // steep.
        boolean surveyed = centre.distanceTo(SURVEY_CENTRE) < SURVEY_RADIUS + diameter;
        double depth =
            diameter * (0.03 + (surveyed ? 0.015 : 0.08) * Noise.at(column, row, purpose + 4));
        boolean clear =
            !surveyed
                || level < 2
                    && centre.distanceTo(Landforms.SHADOWED_CRATER)
                        > Landforms.SHADOWED_DIAMETER / 2 + diameter / 2;
        sum += clear ? Landforms.bowl(point.distanceTo(centre), diameter, depth) : 0;
      }
    }
    return sum;
  }
}
