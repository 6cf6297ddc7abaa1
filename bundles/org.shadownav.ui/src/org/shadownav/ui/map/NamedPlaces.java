package org.shadownav.ui.map;

import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.ui.model.map.Layer;

/**
 * The poles, the main named craters and, from far away, the site itself. They are for orientation,
 * and are no landmarks.
 */
final class NamedPlaces {
  /** Centres in degrees and diameters in km, from the IAU's Gazetteer of Planetary Nomenclature. */
  private static final List<Named> CRATERS =
      List.of(
          new Named("Shackleton", -89.67, 129.78, 21),
          new Named("de Gerlache", -88.48, -88.34, 33),
          new Named("Sverdrup", -88.32, -153.39, 33),
          new Named("Faustini", -87.18, 84.31, 42),
          new Named("Shoemaker", -88.14, 45.91, 52),
          new Named("Haworth", -87.45, -5.17, 51),
          new Named("Nobile", -85.28, 53.27, 79),
          new Named("Amundsen", -84.44, 83.07, 103),
          new Named("Cabeus", -85.33, -42.13, 101),
          new Named("Malapert", -85, 11.4, 72),
          new Named("Scott", -82.35, 48.52, 108),
          new Named("Idel'son", -81.35, 112.69, 60),
          new Named("Wiechert", -84.03, 164.7, 41),
          new Named("Ashbrook", -81.1, -110.58, 158),
          new Named("Drygalski", -79.57, -87.18, 162),
          new Named("Newton", -76.52, -17.44, 84),
          new Named("Schomberger", -76.64, 24.69, 86),
          new Named("Demonax", -78.09, 59.36, 122),
          new Named("Zeeman", -75.07, -135.06, 187),
          new Named("Moretus", -70.63, -5.95, 114),
          new Named("Clavius", -58.62, -14.73, 231),
          new Named("Bailly", -66.82, -68.9, 301),
          new Named("Antoniadi", -69.3, -173.06, 138),
          new Named("Tycho", -43.3, -11.22, 85),
          new Named("Peary", 88.63, 24.4, 79),
          new Named("Hermite", 86.17, -93.32, 109),
          new Named("Rozhdestvenskiy", 84.99, -157.89, 181),
          new Named("Byrd", 85.43, 10.07, 97),
          new Named("Nansen", 81.17, 95.38, 117),
          new Named("Plaskett", 81.63, 176.71, 114),
          new Named("Whipple", 89.14, 120.02, 15),
          new Named("Copernicus", 9.62, -20.08, 96),
          new Named("Kepler", 8.12, -38.01, 29),
          new Named("Aristarchus", 23.73, -47.49, 40),
          new Named("Plato", 51.62, -9.38, 101),
          new Named("Ptolemaeus", -9.16, -1.84, 154),
          new Named("Alphonsus", -13.39, -2.85, 111),
          new Named("Theophilus", -11.45, 26.28, 99),
          new Named("Langrenus", -8.86, 61.04, 132),
          new Named("Tsiolkovskiy", -20.38, 128.97, 184),
          new Named("Aristoteles", 50.24, 17.32, 88),
          new Named("Posidonius", 31.88, 29.99, 95),
          new Named("Gassendi", -17.55, -39.96, 111),
          new Named("Grimaldi", -5.38, -68.36, 173),
          new Named("Petavius", -25.39, 60.78, 184),
          new Named("Korolev", -4.19, -157.41, 423),
          new Named("Apollo", -35.69, -151.48, 524),
          new Named("Hertzsprung", 1.37, -128.66, 536),
          new Named("Mendeleev", 5.38, 141.17, 325));

  private static final int RIM = 0xd9dee6;
  private static final int RIM_POINTS = 64;
  private static final int FEWEST_PIXELS = 10;

  private final MapPainter pen;
  private final MapScene scene;
  private final Projection projection;
  private final List<Named> shown;

  private record Named(String name, double latitude, double longitude, double kilometres) {
    Place centre() {
      return new Place(latitude, longitude);
    }
  }

  NamedPlaces(MapPainter pen, MapScene scene) {
    this.pen = pen;
    this.scene = scene;
    projection = scene.terrain().projection();
    // Real names would mislead on invented ground, and a rim is too rough to show from close by.
    shown =
        CRATERS.stream()
            .filter(
                crater ->
                    !scene.terrain().isSynthetic()
                        && isNear(crater.centre(), 500 * crater.kilometres()))
            .filter(crater -> pixels(crater) > FEWEST_PIXELS && pixels(crater) < 6 * pen.width())
            .toList();
  }

  private double pixels(Named crater) {
    return 1000 * crater.kilometres() / scene.camera().scale();
  }

  /** Whether something of a radius may be in the picture, and is not behind the globe's limb. */
  private boolean isNear(Place place, double radius) {
    double picture = scene.camera().scale() * Math.max(pen.width(), pen.height());
    double horizon =
        Place.MOON_RADIUS * Math.acos(Place.MOON_RADIUS / (Place.MOON_RADIUS + picture));
    double distance = projection.toPlace(scene.camera().centre()).distanceTo(place);
    return distance < 1.5 * picture + radius && distance < 0.8 * horizon + radius;
  }

  void draw() {
    pen.setOpacity(0.6 * scene.imagery().opacity(Layer.NAMES));
    for (Named crater : shown) {
      Projection local = Projection.stereographic(crater.centre(), 1, new MapPoint(0, 0));
      List<MapPoint> rim =
          IntStream.rangeClosed(0, RIM_POINTS)
              .mapToObj(
                  i ->
                      new Offset(500 * crater.kilometres(), 0)
                          .from(new MapPoint(0, 0), 360.0 * i / RIM_POINTS))
              .map(local::toPlace)
              .map(projection::toMap)
              .toList();
      pen.dashed(pen.path(rim), RIM, 1.2, new float[] {3, 3});
    }
  }

  void label() {
    pen.setOpacity(scene.imagery().opacity(Layer.NAMES));
    if (scene.showsSiteAsPoint()) {
      mark(scene.terrain().bounds().centre(), "Site");
    }
    for (Place pole : List.of(new Place(-90, 0), new Place(90, 0))) {
      if (isNear(pole, 0)) {
        mark(projection.toMap(pole), pole.latitude() < 0 ? "South pole" : "North pole");
      }
    }
    shown.forEach(
        crater ->
            pen.at(projection.toMap(crater.centre()))
                .ifPresent(
                    at ->
                        pen.label(
                            crater.name(),
                            at.getX() - pen.widthOf(crater.name()) / 2,
                            at.getY() + 4)));
  }

  private void mark(MapPoint point, String name) {
    pen.dot(point, MapPainter.WHITE, 2.5);
    pen.at(point).ifPresent(at -> pen.callout(at, name, List.of()));
  }
}
