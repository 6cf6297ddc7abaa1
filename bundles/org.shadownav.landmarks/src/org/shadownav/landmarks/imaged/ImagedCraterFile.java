package org.shadownav.landmarks.imaged;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.table.CsvText;
import org.shadownav.base.text.Text;

/** Writes found craters in the forms that a site's catalogue is read from. */
public final class ImagedCraterFile {
  private ImagedCraterFile() {}

  /**
   * CSV, the widest first.
   *
   * @param plane that of the craters; without one there is no latitude or longitude
   * @param own the projection in which x and y are written
   */
  public static String csv(List<FoundCrater> craters, Optional<Projection> plane, Projection own) {
    CsvText csv =
        new CsvText("x,y,diameter,depth" + (plane.isPresent() ? ",lat,lon" : "") + ",confidence");
    for (FoundCrater found : widestFirst(craters)) {
      Crater crater = found.crater();
      Optional<Place> place = plane.map(projection -> projection.toPlace(crater.centre()));
      MapPoint point = place.map(own::toMap).orElse(crater.centre());
      List<Double> cells =
          new ArrayList<>(
              List.of(
                  Text.round(point.x(), 2),
                  Text.round(point.y(), 2),
                  Text.round(crater.diameter(), 2),
                  depth(crater)));
      place.ifPresent(
          known ->
              cells.addAll(
                  List.of(Text.round(known.latitude(), 8), Text.round(known.longitude(), 7))));
      cells.add(Text.round(found.confidence(), 3));
      csv.row(cells.toArray());
    }
    return csv.toString();
  }

  /** GeoJSON points in longitude and latitude, with sizes in metres. */
  public static String geoJson(List<FoundCrater> craters, Projection plane) {
    return new JsonObject()
        .put("type", "FeatureCollection")
        .put(
            "crs",
            new JsonObject()
                .put("type", "name")
                .put("properties", Map.of("name", "IAU_2015:30100")))
        .put("features", widestFirst(craters).stream().map(found -> feature(found, plane)).toList())
        .toLine();
  }

  private static JsonObject feature(FoundCrater found, Projection plane) {
    Place place = plane.toPlace(found.crater().centre());
    return new JsonObject()
        .put("type", "Feature")
        .put(
            "properties",
            new JsonObject()
                .put("diameter", found.crater().diameter(), 2)
                .put("depth", depth(found.crater()))
                .put("confidence", found.confidence(), 3))
        .put(
            "geometry",
            new JsonObject()
                .put("type", "Point")
                .put(
                    "coordinates",
                    List.of(Text.round(place.longitude(), 7), Text.round(place.latitude(), 8))));
  }

  /** Never rounded to 0, which no reader would take. */
  private static double depth(Crater crater) {
    return Math.max(0.01, Text.round(crater.depth().orElse(Double.NaN), 2));
  }

  private static List<FoundCrater> widestFirst(List<FoundCrater> craters) {
    return craters.stream()
        .sorted(Comparator.comparingDouble(found -> -found.crater().diameter()))
        .toList();
  }

  /** Whether a file's name asks for GeoJSON; any other gets CSV. */
  public static boolean isGeoJson(Path file) {
    return file.toString().matches("(?is).*\\.(geo)?json");
  }

  /**
   * The text of a file, in the form that its name asks for. In CSV, x and y are those of {@code
   * own}.
   */
  public static String textFor(Path file, ImagedMap map, Projection own) {
    Projection plane = map.survey().plane();
    return isGeoJson(file)
        ? geoJson(map.craters(), plane)
        : csv(map.craters(), Optional.of(plane), own);
  }
}
