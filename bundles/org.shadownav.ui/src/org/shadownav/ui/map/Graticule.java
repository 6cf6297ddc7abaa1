package org.shadownav.ui.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.Ticks;
import org.shadownav.ui.model.map.Layer;

/** Lunar parallels and meridians around what the camera sees. */
final class Graticule {
  private static final int POINTS = 48;
  private static final double METRES_PER_DEGREE = Math.toRadians(Place.MOON_RADIUS);

  private final MapPainter pen;
  private final MapScene scene;
  private final Map<String, Point2D> labels = new LinkedHashMap<>();

  Graticule(MapPainter pen, MapScene scene) {
    this.pen = pen;
    this.scene = scene;
  }

  /** Labels the lines that were drawn, where nothing else has taken the room. */
  void label() {
    pen.setOpacity(Math.min(1, 1.6 * scene.imagery().opacity(Layer.GRATICULE)));
    labels.forEach((text, at) -> pen.label(text, at.getX() - pen.widthOf(text) / 2, at.getY() + 4));
  }

  void draw() {
    pen.setOpacity(scene.imagery().opacity(Layer.GRATICULE));
    Projection projection = scene.terrain().projection();
    Place centre = projection.toPlace(scene.camera().centre());
    double seen = scene.camera().scale() * Math.max(pen.width(), pen.height()) / METRES_PER_DEGREE;
    double reach = Math.min(45, seen * (0.65 + scene.camera().tilt() / 70));
    double south = Math.max(-90, centre.latitude() - reach);
    double north = Math.min(90, centre.latitude() + reach);
    double fromPole = 90 - Math.abs(centre.latitude());
    double half = reach >= fromPole ? 180 : Math.toDegrees(Math.asin(reach / fromPole));
    double step = Ticks.below(seen / 2.5);
    for (double i = Math.ceil(south / step); i * step <= north; i++) {
      double latitude = i * step;
      if (Math.abs(latitude) < 90 - step / 2) {
        line(
            share ->
                new Place(
                    latitude, Math.IEEEremainder(centre.longitude() + half * (2 * share - 1), 360)),
            Text.plain(Math.abs(latitude), 6) + (latitude < 0 ? "° S" : "° N"),
            half > 45 ? 3 * POINTS : POINTS);
      }
    }
    double wanted = Math.toDegrees(seen / 2.5 / Math.max(1e-9, fromPole));
    double turn = wanted > 20 ? 30 : Ticks.below(wanted);
    for (double i = Math.ceil((centre.longitude() - half) / turn);
        i * turn < centre.longitude() + half;
        i++) {
      double longitude = (i * turn + 720) % 360;
      line(
          share -> new Place(Math.max(south, north - share * (north - south)), longitude),
          Text.plain(longitude, 6) + "° E",
          POINTS);
    }
  }

  /** Labelled where it first comes well into the picture. */
  private void line(DoubleFunction<Place> along, String label, int count) {
    List<MapPoint> points =
        IntStream.rangeClosed(0, count)
            .mapToObj(i -> scene.terrain().projection().toMap(along.apply((double) i / count)))
            .toList();
    pen.stroke(pen.path(points), MapPainter.WHITE, 1);
    Rectangle2D inner = new Rectangle2D.Double(30, 36, pen.width() - 180, pen.height() - 72);
    points.stream()
        .flatMap(point -> pen.at(point).stream())
        .filter(inner::contains)
        .findFirst()
        .ifPresent(at -> labels.put(label, at));
  }
}
