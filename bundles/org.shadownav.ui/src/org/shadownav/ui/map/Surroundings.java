package org.shadownav.ui.map;

import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Relief;
import org.shadownav.terrain.Terrain;

/**
 * Colours the Moon beyond the DEM: the far DEM's relief where there is one, and else a plain lit
 * sphere. Both are dimmer and bluer than the site, so that the ground that can be driven stands
 * out.
 */
final class Surroundings {
  private static final int DARKEST = 0x15181e;
  private static final int BRIGHTEST = 0x9aa1ad;

  /** The light stands 40° high at the site, towards the map's top left, as the relief's does. */
  private static final double LIGHT_UP = Math.sin(Math.toRadians(40));

  private static final double LIGHT_ACROSS = Math.cos(Math.toRadians(40)) / Math.sqrt(2);

  private final Terrain terrain;
  private final Optional<Terrain> far;
  private final MapPoint centre;

  Surroundings(LoadedSite ground) {
    terrain = ground.terrain();
    far = ground.landscape().far();
    centre = terrain.bounds().centre();
  }

  /**
   * The colour at a point of the site's plane, in a picture whose pixels are so many metres apart.
   */
  int colour(double x, double y, double spacing) {
    return Palette.mix(
        DARKEST,
        BRIGHTEST,
        far.map(wide -> relief(wide, x, y, spacing))
            .filter(Relief::isKnown)
            .map(Relief::shade)
            .orElseGet(() -> sphere(x, y)));
  }

  private Relief relief(Terrain wide, double x, double y, double spacing) {
    MapPoint point = new MapPoint(x, y);
    MapPoint there =
        wide.projection().equals(terrain.projection())
            ? point
            : wide.projection().toMap(terrain.projection().toPlace(point));
    return Relief.at(wide, there.x(), there.y(), spacing);
  }

  /** The sphere's normal follows from taking the plane as stereographic about the site. */
  private double sphere(double x, double y) {
    double east = (x - centre.x()) / (2 * Place.MOON_RADIUS);
    double north = (y - centre.y()) / (2 * Place.MOON_RADIUS);
    double square = east * east + north * north;
    double lit = (LIGHT_UP * (1 - square) + 2 * LIGHT_ACROSS * (north - east)) / (1 + square);
    return 0.08 + 0.7 * Math.max(0, lit);
  }
}
