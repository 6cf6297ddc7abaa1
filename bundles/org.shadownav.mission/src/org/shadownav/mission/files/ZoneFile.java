package org.shadownav.mission.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.FeatureOrder;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.GeographicRing;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.gis.vector.LineParts;
import org.shadownav.gis.vector.Shape;
import org.shadownav.gis.vector.formats.LayerNames;
import org.shadownav.gis.vector.formats.VectorFile;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.terrain.Terrain;

/** Reads keep-out zones: polygons, closed lines, points with a size, or a list of corners. */
public final class ZoneFile {
  private static final Pattern LAYERS = Pattern.compile("(?i)zone|keep|hazard|exclu|avoid|no.?go");
  private static final List<Column> USED =
      Column.placingAnd(Column.NAME, Column.RADIUS, Column.DIAMETER);
  private static final int CIRCLE_CORNERS = 72;
  private static final int MOST_CORNERS = 1_000_000;

  /** Metres between two corners that are one, as are all longitudes at a pole. */
  private static final double SAME = 1e-4;

  private final ImportSummary summary;
  private final List<KeepOutZone> zones = new ArrayList<>();
  private int corners;

  /**
   * What a file gave.
   *
   * @param notes for the user: a line on what was understood and passed over, then any warnings
   */
  public record Imported(List<KeepOutZone> zones, List<String> notes) {}

  private ZoneFile(Path file) {
    summary = new ImportSummary(file);
  }

  /** Reads the zones of a file in any vector format, for use on some terrain. */
  public static Imported read(Path file, Terrain terrain) {
    ZoneFile reader = new ZoneFile(file);
    Footprint map = terrain.footprint();
    for (FeatureLayer layer : VectorFile.read(file, new LayerNames(LAYERS), reader.summary)) {
      reader.add(
          layer,
          new CoordinateInterpreter(map, reader.summary).locate(layer),
          VectorFile.plainTable(file).isPresent());
    }
    if (reader.zones.isEmpty()) {
      throw new InputException(
          file,
          "there is no zone in it; expected a polygon, a closed line, or a point with a radius"
              + reader.summary.passedOver());
    }
    long off =
        reader.zones.stream()
            .filter(zone -> zone.corners().stream().noneMatch(map::covers))
            .count();
    String line =
        reader.summary.line(
            Text.count(reader.zones.size(), "keep-out zone")
                + ", of which "
                + off
                + " had no corner on the map");
    return new Imported(
        List.copyOf(reader.zones),
        Stream.concat(Stream.of(line), reader.summary.warnings().stream()).toList());
  }

  private void add(FeatureLayer layer, CoordinateInterpreter.Located located, boolean table) {
    List<Feature<Place>> bare = new ArrayList<>();
    for (int i = 0; i < located.features().size(); i++) {
      Feature<Place> feature = located.features().get(i);
      Shape<Pair> own = layer.features().get(i).shape();
      String name =
          feature.name("name", "zone").isEmpty() ? layer.name() : feature.name("name", "zone");
      for (int part = 0; part < own.outlines().size(); part++) {
        add(
            name,
            feature,
            located.geographic()
                ? GeographicRing.places(own.outlines().get(part), summary)
                : feature.shape().outlines().get(part));
      }
      if (own.holes() > 0) {
        summary.describe("holes as parts of their zones");
      }
      addLines(name, feature, own, located.geographic());
      feature
          .attributes()
          .unused(USED)
          .filter(
              column ->
                  !FeatureOrder.mayNumber(column)
                      && !column.matches("(?i)zone(_id|_name)?|polygon|kind"))
          .forEach(summary::leaveUnused);
      OptionalDouble radius =
          own.points().isEmpty() ? OptionalDouble.empty() : radius(feature.attributes());
      if (radius.isPresent()) {
        feature
            .shape()
            .points()
            .forEach(centre -> add(name, feature, circle(centre, radius.getAsDouble())));
      } else if (!own.points().isEmpty()) {
        bare.add(feature.with(Shape.ofPoints(feature.shape().points())));
      }
    }
    boolean onlyPoints = bare.size() == layer.features().size();
    if (onlyPoints && (table || FeatureOrder.isStated(bare))) {
      addCorners(bare, layer.name());
    } else {
      summary.passOver(
          bare.stream().mapToLong(feature -> feature.shape().points().size()).sum(),
          "point (with no radius)");
    }
  }

  private void addLines(String name, Feature<Place> feature, Shape<Pair> own, boolean geographic) {
    for (List<Place> line : LineParts.joined(feature.shape().lines(), summary)) {
      if (LineParts.isClosed(line)) {
        summary.describe("closed lines as outlines");
        add(
            name,
            feature,
            geographic && own.lines().size() == 1
                ? GeographicRing.places(own.lines().get(0), summary)
                : line);
      } else {
        summary.passOver(1, "line (not closed)");
      }
    }
  }

  /** A corner that names no zone belongs to the one above it. */
  private void addCorners(List<Feature<Place>> points, String usual) {
    Map<String, List<Feature<Place>>> groups = new LinkedHashMap<>();
    boolean byName =
        points.stream().map(point -> point.name("name")).distinct().count() * 3 <= points.size();
    String name = usual;
    for (Feature<Place> point : points) {
      String own = point.name("zone", "zone_id", "zone_name", "polygon", byName ? "name" : "zone");
      name = own.isEmpty() ? name : own;
      groups.computeIfAbsent(name, any -> new ArrayList<>()).add(point);
    }
    summary.describe("points as corners");
    groups.forEach(
        (own, group) ->
            add(
                own,
                group.get(0),
                FeatureOrder.sorted(group, summary).stream()
                    .flatMap(point -> point.shape().positions())
                    .toList()));
  }

  private OptionalDouble radius(TableRow row) {
    Column size = row.text(Column.RADIUS).isEmpty() ? Column.DIAMETER : Column.RADIUS;
    if (row.text(size).isEmpty()) {
      return OptionalDouble.empty();
    }
    double radius = row.metres(size) / (size == Column.DIAMETER ? 2 : 1);
    if (!(radius > 0 && radius < Place.MOON_RADIUS)) {
      throw new InputException(
          row.place(),
          row.header().name(size)
              + " is "
              + Text.quote(row.text(size))
              + ", which is not possible for a zone");
    }
    if (radius < 2 && !row.statesUnit(size)) {
      throw new InputException(
          row.place(),
          row.header().name(size)
              + " is "
              + row.text(size)
              + " with no unit, and may be kilometres; end its name with _km or _m");
    }
    summary.describe("circles with their " + row.header().describe(size, 1));
    return OptionalDouble.of(radius);
  }

  /** A polygon that encloses the circle. */
  private static List<Place> circle(Place centre, double radius) {
    Projection plane = Projection.stereographic(centre, 1, new MapPoint(0, 0));
    double reach =
        2
            * Place.MOON_RADIUS
            * Math.tan(radius / (2 * Place.MOON_RADIUS))
            / Math.cos(Math.PI / CIRCLE_CORNERS);
    return IntStream.range(0, CIRCLE_CORNERS)
        .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_CORNERS)
        .mapToObj(
            angle -> plane.toPlace(new MapPoint(reach * Math.cos(angle), reach * Math.sin(angle))))
        .toList();
  }

  private void add(String name, Feature<Place> feature, List<Place> ring) {
    corners += ring.size();
    if (corners > MOST_CORNERS) {
      throw new InputException(
          feature.place(), "the zones have more than the limit of " + MOST_CORNERS + " corners");
    }
    zones.add(InputException.at(feature.place(), () -> new KeepOutZone(name, tidied(ring))));
  }

  /**
   * Without repeated corners, and without the edge to the pole and back that a box around it has.
   */
  private static List<Place> tidied(List<Place> ring) {
    List<Place> corners = new ArrayList<>();
    for (Place place : ring) {
      if (corners.isEmpty() || place.distanceTo(corners.get(corners.size() - 1)) > SAME) {
        corners.add(place);
      }
    }
    if (corners.size() > 1 && corners.get(0).distanceTo(corners.get(corners.size() - 1)) <= SAME) {
      corners.remove(corners.size() - 1);
    }
    OptionalInt pole =
        IntStream.range(0, corners.size())
            .filter(i -> Math.abs(corners.get(i).latitude()) == 90)
            .findFirst();
    int count = corners.size();
    if (pole.isPresent()
        && count > 4
        && corners
                .get((pole.getAsInt() + 1) % count)
                .distanceTo(corners.get((pole.getAsInt() + count - 1) % count))
            <= SAME) {
      Collections.rotate(corners, -pole.getAsInt());
      return corners.subList(2, count);
    }
    return corners;
  }
}
