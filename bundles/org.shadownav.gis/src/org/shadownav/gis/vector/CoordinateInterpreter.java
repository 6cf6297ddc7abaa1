package org.shadownav.gis.vector;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;

/** Decides what the pairs of numbers in a file mean, and catches the usual mistakes. */
public final class CoordinateInterpreter {
  /** Metres. No map of the Moon reaches so far. */
  private static final double FARTHEST = 1e9;

  /** So many positions that all fit the range of degrees hardly do so by chance. */
  private static final int MANY = 20;

  private static final String DEGREES = "longitude and latitude in degrees";
  private static final String METRES = "x and y in the DEM's metres";

  private final Footprint map;
  private final ImportSummary summary;

  /** Longitude and latitude, or x and y, with the file and line that they stand in. */
  public record Pair(double first, double second, String source) {
    public Pair {
      if (!(Math.abs(first) < FARTHEST && Math.abs(second) < FARTHEST)) {
        throw new InputException(
            source, "[" + first + ", " + second + "] is no position on the Moon");
      }
    }

    public boolean isDegrees() {
      return Math.abs(second) <= 90 && first >= -180 && first <= 360;
    }

    public Pair swapped() {
      return new Pair(second, first, source);
    }

    public Place place() {
      return InputException.at(source, () -> new Place(second, first));
    }
  }

  /**
   * A layer's features on the Moon.
   *
   * @param geographic whether the file gave longitudes and latitudes
   */
  public record Located(List<Feature<Place>> features, boolean geographic) {}

  private record Reading(List<Place> places, boolean geographic, String understood) {}

  public CoordinateInterpreter(Footprint map, ImportSummary summary) {
    this.map = map;
    this.summary = summary;
  }

  /** Judges all of a layer's positions together. */
  public Located locate(FeatureLayer layer) {
    List<Pair> pairs =
        layer.features().stream().flatMap(feature -> feature.shape().positions()).toList();
    if (pairs.isEmpty()) {
      return new Located(List.of(), false);
    }
    Reading reading = read(layer, pairs);
    // A table says for itself which columns it has in which units.
    if (layer.coordinates() != FeatureLayer.Coordinates.METRES
        && layer.coordinates() != FeatureLayer.Coordinates.DEGREES) {
      summary.describe(reading.understood());
    }
    Iterator<Place> places = reading.places().iterator();
    return new Located(
        layer.features().stream()
            .map(feature -> feature.with(feature.shape().map(any -> places.next())))
            .toList(),
        reading.geographic());
  }

  private Reading read(FeatureLayer layer, List<Pair> pairs) {
    if (layer.crs().isPresent()) {
      return layer.crs().get().isPlainDegrees()
          ? degreesOrMetres(pairs)
          : projected(layer.crs().get(), pairs);
    }
    return switch (layer.coordinates()) {
      case DEGREES -> degrees(pairs);
      case USUALLY_DEGREES -> degreesOrMetres(pairs);
      case METRES -> statedMetres(pairs);
      case UNSTATED -> meansDegrees(pairs) ? degrees(pairs) : metres(pairs);
    };
  }

  private Reading degrees(List<Pair> pairs) {
    if (pairs.stream().noneMatch(this::isOnDem) && fitSwapped(pairs)) {
      throw swapped(pairs.get(0).source());
    }
    return new Reading(pairs.stream().map(Pair::place).toList(), true, DEGREES);
  }

  private Reading metres(List<Pair> pairs) {
    return new Reading(
        pairs.stream()
            .map(pair -> map.own().toPlace(new MapPoint(pair.first(), pair.second())))
            .toList(),
        false,
        METRES);
  }

  private Reading statedMetres(List<Pair> pairs) {
    Reading reading = metres(pairs);
    if (areSenseless(reading.places()) && pairs.stream().allMatch(this::isOnDem)) {
      throw degreesAsMetres(pairs.get(0).source());
    }
    return reading;
  }

  /** Whether some places are all off the DEM, or all within two of its cells. */
  private boolean areSenseless(List<Place> places) {
    return places.stream().noneMatch(map::covers)
        || places.size() > 1
            && places.stream()
                .allMatch(place -> place.distanceTo(places.get(0)) < 2 * map.resolution());
  }

  /**
   * Whether an x and a y with no unit are degrees, and not the DEM's metres. It warns if they are.
   *
   * @throws InputException if both make sense on this DEM
   */
  public boolean meansDegrees(List<Pair> pairs) {
    if (map.resolution() == 0 || pairs.isEmpty()) {
      return false;
    }
    List<Place> asMetres = metres(pairs).places();
    boolean offAsMetres = asMetres.stream().noneMatch(map::covers);
    long onDem = pairs.stream().filter(this::isOnDem).count();
    String source = pairs.get(0).source();
    if (onDem == 0 && fitSwapped(pairs) && areSenseless(asMetres)) {
      throw swapped(source);
    }
    if (onDem == 0
        || !pairs.stream().allMatch(Pair::isDegrees)
        || !offAsMetres && 2 * onDem <= pairs.size() && pairs.size() < MANY) {
      return false;
    }
    if (!areSenseless(asMetres)) {
      throw new InputException(
          source,
          "x and y make sense on this DEM both as degrees and as metres; name the columns lon and"
              + " lat, or x_m and y_m, or put a .prj file of the same name beside the file");
    }
    summary.warn(
        source
            + ": x and y make sense on this DEM only as longitude and latitude, so they are taken"
            + " as degrees");
    return true;
  }

  public static InputException degreesAsMetres(String source) {
    return new InputException(
        source,
        "x and y are said to be lengths, but make sense on this DEM only as degrees; name those"
            + " columns lon and lat");
  }

  public static InputException swapped(String source) {
    return new InputException(
        source,
        "latitude and longitude seem to be swapped: the positions lie on the DEM only if they are"
            + " exchanged (GeoJSON and KML put longitude first)");
  }

  private Reading projected(Crs crs, List<Pair> pairs) {
    List<Place> places =
        pairs.stream()
            .map(
                pair ->
                    InputException.at(
                        pair.source(), () -> crs.toPlace(pair.first(), pair.second())))
            .toList();
    if (map.resolution() > 0
        && !crs.isGeographic()
        && areSenseless(places)
        && pairs.stream().allMatch(this::isOnDem)) {
      throw new InputException(
          pairs.get(0).source(),
          "the file names a projection, but its positions make sense on this DEM only as degrees;"
              + " remove its coordinate system");
    }
    return new Reading(places, false, "coordinates in the file's own system");
  }

  /** Some tools write the metres of a projection, and do not say so. */
  private Reading degreesOrMetres(List<Pair> pairs) {
    Optional<Pair> odd = pairs.stream().filter(pair -> !pair.isDegrees()).findFirst();
    if (odd.isEmpty()
        || fitSwapped(pairs)
        || pairs.stream().anyMatch(this::isOnDem) && !fitAsMetres(pairs)) {
      return degrees(pairs);
    }
    Pair example = odd.get();
    String shown = "[" + Text.plain(example.first()) + ", " + Text.plain(example.second()) + "]";
    Reading reading = metres(pairs);
    if (reading.places().stream().noneMatch(map::covers)) {
      throw new InputException(
          example.source(), shown + " is not a longitude and latitude, nor map metres on the DEM");
    }
    summary.warn(
        example.source()
            + ": "
            + shown
            + " is not a longitude and latitude, so the positions are taken as "
            + METRES);
    return reading;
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
