package org.shadownav.mission;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.Text;
import org.shadownav.terrain.Terrain;

/** Decides what the numbers in a route file mean, and catches the usual mistakes. */
final class RouteCoordinates {
  private final Terrain terrain;
  private final Consumer<String> warnings;

  /** Longitude and latitude, or x and y, with the file and line that they stand in. */
  record Pair(double first, double second, String source) {
    boolean isDegrees() {
      return Math.abs(second) <= 90 && first >= -180 && first <= 360;
    }

    Pair swapped() {
      return new Pair(second, first, source);
    }

    Place place() {
      return InputException.at(source, () -> new Place(second, first));
    }
  }

  RouteCoordinates(Terrain terrain, Consumer<String> warnings) {
    this.terrain = terrain;
    this.warnings = warnings;
  }

  /** Reads pairs that claim to be degrees. */
  List<Place> degrees(List<Pair> pairs) {
    if (!pairs.isEmpty()
        && pairs.stream().noneMatch(this::isOnDem)
        && pairs.stream().map(Pair::swapped).allMatch(this::isOnDem)) {
      throw new InputException(
          pairs.get(0).source(),
          "latitude and longitude seem to be swapped: the route lies on the DEM only if they are"
              + " exchanged (GeoJSON puts longitude first)");
    }
    return pairs.stream().map(Pair::place).toList();
  }

  /** Reads GeoJSON positions, which some tools write in the metres of a projection. */
  List<Place> degreesOrMetres(List<Pair> pairs) {
    Optional<Pair> odd = pairs.stream().filter(pair -> !pair.isDegrees()).findFirst();
    if (odd.isEmpty()
        || pairs.stream().map(Pair::swapped).allMatch(this::isOnDem)
        || pairs.stream().anyMatch(this::isOnDem)) {
      return degrees(pairs);
    }
    Pair example = odd.get();
    String shown = "[" + Text.plain(example.first()) + ", " + Text.plain(example.second()) + "]";
    List<MapPoint> points =
        pairs.stream().map(pair -> new MapPoint(pair.first(), pair.second())).toList();
    if (points.stream().noneMatch(terrain::contains)) {
      throw new InputException(
          example.source(), shown + " is not a longitude and latitude, nor map metres on the DEM");
    }
    warnings.accept(
        example.source()
            + ": "
            + shown
            + " is not a longitude and latitude, so the route is taken as x and y in the DEM's"
            + " metres");
    return points.stream().map(terrain.projection()::toPlace).toList();
  }

  private boolean isOnDem(Pair pair) {
    return pair.isDegrees() && terrain.contains(terrain.projection().toMap(pair.place()));
  }
}
