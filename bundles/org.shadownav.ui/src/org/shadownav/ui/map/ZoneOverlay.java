package org.shadownav.ui.map;

import java.awt.geom.Path2D;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.report.figure.Palette;

/** The keep-out zones, and the places that are being clicked. */
final class ZoneOverlay {
  private static final int KEEP_OUT = Palette.KEEP_OUT;

  private ZoneOverlay() {}

  static void draw(MapPainter pen, MapScene scene) {
    Projection projection = scene.terrain().projection();
    for (KeepOutZone zone : scene.zones()) {
      Path2D outline = pen.draped(zone.ring(projection));
      pen.fill(outline, KEEP_OUT, 0.3);
      pen.cased(outline, KEEP_OUT, 1.5);
      pen.at(Bounds.around(zone.ring(projection)).centre())
          .ifPresent(
              at -> pen.label(zone.name(), at.getX() - pen.widthOf(zone.name()) / 2, at.getY()));
    }
    List<MapPoint> clicked = scene.sketch().stream().map(projection::toMap).toList();
    if (!clicked.isEmpty()) {
      pen.cased(pen.draped(clicked), MapPainter.WHITE, 1.5);
      clicked.forEach(point -> pen.dot(point, scene.measuring() ? MapPainter.WHITE : KEEP_OUT, 4));
    }
  }
}
