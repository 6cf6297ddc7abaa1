package org.shadownav.report;

import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/** The parameters of a stereographic projection, which the API does not tell. */
record Stereographic(Place centre, double scale, MapPoint origin) {
  private static final double STEP = 1e6;

  /** Finds them from the scale, which grows with the square of the distance from the origin. */
  static Stereographic of(Projection projection, Grid grid) {
    MapPoint origin = new MapPoint(least(projection, STEP, 0), least(projection, 0, STEP));
    Place centre = projection.toPlace(origin);
    double latitude = Text.round(centre.latitude(), 9);
    Place meridian =
        Math.abs(latitude) == 90
            ? projection.toPlace(origin.plus(0, -Math.signum(latitude) * STEP))
            : centre;
    Stereographic found =
        new Stereographic(
            new Place(latitude, Text.round(meridian.longitude(), 9)),
            Text.round(projection.scaleAt(origin), 12),
            origin);
    MapPoint again =
        Projection.stereographic(found.centre, found.scale, origin)
            .toMap(projection.toPlace(grid.topLeft()));
    if (again.distanceTo(grid.topLeft()) > grid.cellWidth() / 20) {
      throw new InputException("a GeoTIFF can be written only for a stereographic map plane");
    }
    return found;
  }

  private static double least(Projection projection, double dx, double dy) {
    double ahead = projection.scaleAt(new MapPoint(dx, dy));
    double behind = projection.scaleAt(new MapPoint(-dx, -dy));
    double bend = ahead + behind - 2 * projection.scaleAt(new MapPoint(0, 0));
    return bend > 0 ? Text.round(STEP * (behind - ahead) / (2 * bend), 5) : 0;
  }

  boolean isPolar() {
    return Math.abs(centre.latitude()) == 90;
  }
}
