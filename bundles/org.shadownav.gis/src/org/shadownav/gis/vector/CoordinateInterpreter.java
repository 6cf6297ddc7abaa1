package org.shadownav.gis.vector;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;

/** Decides what the pairs of numbers in a file mean, and catches the usual mistakes. */
public final class CoordinateInterpreter {
  /** Metres. No map of the Moon reaches so far. */
  private static final double FARTHEST = 1e9;

  private final Footprint map;
  private final Consumer<String> warnings;
  private String understood = "longitude and latitude in degrees";

  /** Longitude and latitude, or x and y, with the file and line that they stand in. */
  public record Pair(double first, double second, String source) {
    public Pair {
      if (!(Math.abs(first) < FARTHEST && Math.abs(second) < FARTHEST)) {
        throw new InputException(
            source, "[" + first + ", " + second + "] is no position on the Moon");
      }
    }

    boolean isDegrees() {
      return Math.abs(second) <= 90 && first >= -180 && first <= 360;
    }

    public Pair swapped() {
      return new Pair(second, first, source);
    }

    public Place place() {
      return InputException.at(source, () -> new Place(second, first));
    }
  }

  public CoordinateInterpreter(Footprint map, Consumer<String> warnings) {
    this.map = map;
    this.warnings = warnings;
  }

  /** What the pairs that were read last were taken for. */
  public String understood() {
    return understood;
  }

  /** Reads pairs that claim to be degrees. */
  public List<Place> degrees(List<Pair> pairs) {
    if (pairs.stream().noneMatch(this::isOnDem) && fitSwapped(pairs)) {
      throw swapped(pairs.get(0).source());
    }
    return pairs.stream().map(Pair::place).toList();
  }

  /** Reads pairs that claim to be x and y in the DEM's own projection. */
  public List<Place> metres(List<Pair> pairs) {
    List<Place> places =
        pairs.stream()
            .map(pair -> map.own().toPlace(new MapPoint(pair.first(), pair.second())))
            .toList();
    if (places.stream().noneMatch(map::covers) && pairs.stream().allMatch(this::isOnDem)) {
      throw degreesAsMetres(pairs.get(0).source());
    }
    return places;
  }

  public static InputException degreesAsMetres(String source) {
    return new InputException(
        source,
        "x and y lie on the DEM only as longitude and latitude; name those columns lon and lat");
  }

  public static InputException swapped(String source) {
    return new InputException(
        source,
        "latitude and longitude seem to be swapped: the positions lie on the DEM only if they are"
            + " exchanged (GeoJSON and KML put longitude first)");
  }

  /** Reads pairs in a coordinate system, or else in degrees, or else in the DEM's metres. */
  public List<Place> in(Optional<Crs> crs, List<Pair> pairs) {
    if (crs.isEmpty() || crs.get().isPlainDegrees()) {
      return degreesOrMetres(pairs);
    }
    understood = "coordinates in the file's own system";
    List<Place> places =
        pairs.stream()
            .map(
                pair ->
                    InputException.at(
                        pair.source(), () -> crs.get().toPlace(pair.first(), pair.second())))
            .toList();
    if (!pairs.isEmpty()
        && places.stream().noneMatch(map::covers)
        && pairs.stream().allMatch(this::isOnDem)) {
      throw new InputException(
          pairs.get(0).source(),
          "the file names a projection, but its positions lie on the DEM only as degrees; remove"
              + " its coordinate system");
    }
    return places;
  }

  /** Some tools write the metres of a projection, and do not say so. */
  private List<Place> degreesOrMetres(List<Pair> pairs) {
    Optional<Pair> odd = pairs.stream().filter(pair -> !pair.isDegrees()).findFirst();
    if (odd.isEmpty()
        || fitSwapped(pairs)
        || pairs.stream().anyMatch(this::isOnDem) && !fitAsMetres(pairs)) {
      return degrees(pairs);
    }
    Pair example = odd.get();
    String shown = "[" + Text.plain(example.first()) + ", " + Text.plain(example.second()) + "]";
    List<Place> places =
        pairs.stream()
            .map(pair -> map.own().toPlace(new MapPoint(pair.first(), pair.second())))
            .toList();
    if (places.stream().noneMatch(map::covers)) {
      throw new InputException(
          example.source(), shown + " is not a longitude and latitude, nor map metres on the DEM");
    }
    understood = "x and y in the DEM's metres";
    warnings.accept(
        example.source()
            + ": "
            + shown
            + " is not a longitude and latitude, so the positions are taken as "
            + understood);
    return places;
  }

  /** Whether most are no degrees, so that it is no slip in one of them. */
  private static boolean fitAsMetres(List<Pair> pairs) {
    return 2 * pairs.stream().filter(Pair::isDegrees).count() < pairs.size();
  }

  private boolean fitSwapped(List<Pair> pairs) {
    return 2 * pairs.stream().map(Pair::swapped).filter(this::isOnDem).count() > pairs.size();
  }

  public boolean isOnDem(Pair pair) {
    return pair.isDegrees() && map.covers(pair.place());
  }
}
