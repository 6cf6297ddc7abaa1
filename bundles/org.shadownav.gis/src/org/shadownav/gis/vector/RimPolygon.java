package org.shadownav.gis.vector;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;

/** The centre of a rim that is drawn as a polygon, and the diameter of a circle of its area. */
public record RimPolygon(Place centre, double diameter) {
  public static RimPolygon of(List<Place> rim) {
    if (rim.size() < 3) {
      throw new IllegalArgumentException("a rim needs three or more corners");
    }
    Projection plane = Projection.stereographic(rim.get(0), 1, new MapPoint(0, 0));
    double area = 0;
    double x = 0;
    double y = 0;
    MapPoint last = plane.toMap(rim.get(rim.size() - 1));
    for (Place place : rim) {
      MapPoint next = plane.toMap(place);
      double cross = last.x() * next.y() - next.x() * last.y();
      area += cross / 2;
      x += (last.x() + next.x()) * cross / 6;
      y += (last.y() + next.y()) * cross / 6;
      last = next;
    }
    if (!(Math.abs(area) > 1e-6)) {
      throw new IllegalArgumentException("the rim encloses nothing");
    }

    MapPoint middle = new MapPoint(x / area, y / area);
    return new RimPolygon(
        plane.toPlace(middle), 2 * Math.sqrt(Math.abs(area) / Math.PI) / plane.scaleAt(middle));
  }
}
