package org.shadownav.landmarks.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.ImportSummary;
import org.shadownav.gis.vector.LineParts;
import org.shadownav.gis.vector.PointColumns;
import org.shadownav.gis.vector.RimPolygon;
import org.shadownav.gis.vector.Shape;

/** The craters of one file as they are read: where they are, and whether that is on the map. */
final class CraterImport {
  static final int MOST_CRATERS = 2_000_000;

  /** Metres beyond the map's edge within which a rim could still be seen. */
  private static final double MARGIN = 1000;

  private static final int SAMPLED = 1000;
  private static final int MOST_CUT_RIMS = 5000;

  private static final List<Column> USED =
      Column.placingAnd(
          Column.DIAMETER, Column.RADIUS, Column.DEPTH, Column.DEPTH_RATIO, Column.FEATURE_TYPE);

  private final Set<TableHeader> headers = new HashSet<>();
  private final Path file;
  private final Footprint map;
  private final Optional<String> unit;
  private final ImportSummary summary;
  private final CoordinateInterpreter positions;
  private final CraterSizes sizes;
  private final List<Crater> kept = new ArrayList<>();

  /** Parts of rims that end at the edge of a map, and wait for their other halves. */
  private final List<CutRim> halves = new ArrayList<>();

  /** Some of a table's x and y, to judge whether they are degrees. */
  private final List<Pair> sample = new ArrayList<>();

  private boolean xyAreDegrees;
  private boolean xyAreLengths;
  private boolean anyBeyondDegrees;
  private Optional<InputException> badPlace = Optional.empty();
  private long all;
  private long onMap;
  private boolean anyOnDem;
  private long onMapIfSwapped;

  private record CutRim(List<Place> ring, List<Place> cut, TableRow row) {}

  CraterImport(Path file, Footprint map, Optional<String> unit) {
    this.file = file;
    this.map = map;
    this.unit = unit;
    summary = new ImportSummary(file);
    positions = new CoordinateInterpreter(map, summary);
    sizes = new CraterSizes(unit, summary);
  }

  static boolean hasSize(TableHeader header) {
    return header.has(Column.DIAMETER) || header.has(Column.RADIUS);
  }

  ImportSummary summary() {
    return summary;
  }

  CraterSizes sizes() {
    return sizes;
  }

  void describePositions(TableHeader header) {
    summary.describe(
        xyAreDegrees
            ? "x and y as longitude and latitude, as only degrees make sense on this DEM"
            : PointColumns.understood(header));
  }

  /** Whether the x and y of the rows that were added turn out to be degrees. */
  boolean hasDegreesForXy() {
    if (xyAreLengths
        && !anyOnDem
        && !sample.isEmpty()
        && sample.stream().allMatch(positions::isOnDem)) {
      throw CoordinateInterpreter.degreesAsMetres(file.toString());
    }
    return !xyAreLengths && !anyBeyondDegrees && positions.meansDegrees(sample);
  }

  /** A new import of the same table, which takes x and y as degrees. */
  CraterImport againInDegrees() {
    CraterImport again = new CraterImport(file, map, unit);
    again.xyAreDegrees = true;
    return again;
  }

  /** Adds a row of a table. */
  void add(TableRow row) {
    if (isOther(row)) {
      return;
    }
    Pair pair = PointColumns.pair(row);
    if (!PointColumns.arePlaces(row.header()) && !xyAreDegrees) {
      addToSample(pair, row);
      keep(sizes.crater(map.toPlane(new MapPoint(pair.first(), pair.second())), row, Double.NaN));
      return;
    }
    onMapIfSwapped += !anyOnDem && positions.isOnDem(pair.swapped()) ? 1 : 0;
    try {
      pair.place();
    } catch (InputException e) {
      badPlace = badPlace.or(() -> Optional.of(e));
      all++;
      return;
    }
    keep(sizes.crater(map.plane().toMap(pair.place()), row, Double.NaN));
  }

  /** The first rows, and then those that are on the DEM as degrees: a catalogue may be global. */
  private void addToSample(Pair pair, TableRow row) {
    anyBeyondDegrees |= !pair.isDegrees();
    if (sample.size() < SAMPLED
        || !anyBeyondDegrees && sample.size() < 2 * SAMPLED && positions.isOnDem(pair)) {
      xyAreLengths |= row.statesUnit(Column.X);
      sample.add(pair);
    }
  }

  /** Adds a layer's points, and its polygons and closed lines as rims. */
  void add(FeatureLayer layer) {
    for (Feature<Place> feature : positions.locate(layer).features()) {
      TableRow row = feature.attributes();
      if (isOther(row)) {
        continue;
      }
      Shape<Place> shape = feature.shape();
      List<List<Place>> rims = new ArrayList<>(shape.outlines());
      for (List<Place> line : LineParts.joined(shape.lines(), summary)) {
        if (LineParts.isClosed(line)) {
          rims.add(line);
        } else {
          summary.passOver(1, "line (not closed)");
        }
      }
      rims.forEach(rim -> addRim(rim, row));
      if (rims.isEmpty()) {
        shape
            .points()
            .forEach(centre -> keep(sizes.crater(map.plane().toMap(centre), row, Double.NaN)));
      } else {
        summary.passOver(shape.points().size(), "point (of a feature that has a rim)");
      }
    }
  }

  private void addRim(List<Place> ring, TableRow row) {
    List<Place> cut = RimPolygon.cut(ring);
    if (cut.isEmpty()) {
      addRimParts(List.of(ring), row);
      return;
    }
    for (int i = halves.size() - 1; i >= 0; i--) {
      if (RimPolygon.isSameCut(halves.get(i).cut(), cut) && !halves.get(i).ring().equals(ring)) {
        CutRim other = halves.remove(i);
        summary.describe("rims that are cut in two at the map's edge as one");
        addRimParts(List.of(other.ring(), ring), other.row());
        return;
      }
    }
    halves.add(new CutRim(ring, cut, row));
    if (halves.size() > MOST_CUT_RIMS) {
      throw new InputException(
          file,
          "it has more than the limit of "
              + MOST_CUT_RIMS
              + " rims that are cut at the map's edge");
    }
  }

  private void addRimParts(List<List<Place>> parts, TableRow row) {
    RimPolygon rim = InputException.at(row.place(), () -> RimPolygon.of(parts));
    keep(sizes.crater(map.plane().toMap(rim.centre()), row, rim.diameter()));
  }

  /** The IAU's gazetteer lists seas and mountains too, and features that have no size. */
  private boolean isOther(TableRow row) {
    if (headers.size() < SAMPLED && headers.add(row.header())) {
      row.header().unused(USED).forEach(summary::leaveUnused);
    }
    boolean other =
        row.header().has(Column.FEATURE_TYPE)
            && (!row.text(Column.FEATURE_TYPE).matches("(?is)|AA|SF|.*(crater|satellite).*")
                || CraterSizes.isGazetteer(row.header())
                    && row.text(Column.DIAMETER).matches("[0.,]*"));
    summary.passOver(other ? 1 : 0, "other feature");
    return other;
  }

  private void keep(Crater crater) {
    MapPoint centre = crater.centre();
    all++;
    onMap += map.bounds().contains(centre.x(), centre.y()) ? 1 : 0;
    anyOnDem = anyOnDem || onMap > 0 || map.covers(map.plane().toPlace(centre));
    if (map.bounds().grow(crater.diameter() / 2 + MARGIN).contains(centre.x(), centre.y())) {
      kept.add(crater);
    }
    if (kept.size() > MOST_CRATERS) {
      throw new InputException(
          file, "it has more than the limit of " + MOST_CRATERS + " craters on the map");
    }
  }

  CraterFile.Imported finish() {
    halves.forEach(half -> addRimParts(List.of(half.ring()), half.row()));
    if (!anyOnDem && 2 * onMapIfSwapped > all) {
      throw CoordinateInterpreter.swapped(file.toString());
    }
    if (badPlace.isPresent()) {
      throw badPlace.get();
    }
    if (all == 0 && summary.hasPassedOver()) {
      throw new InputException(
          file,
          "there is no crater in it; expected points with a diameter, or rims as polygons"
              + summary.passedOver());
    }
    Optional<String> doubt = sizes.doubt(map.plane());
    if (doubt.isPresent()) {
      throw new InputException(
          file,
          "its sizes have no unit and may be kilometres, as "
              + doubt.get()
              + "; name the column diameter_km or diameter_m, or say which with --crater-unit=km or"
              + " m");
    }
    List<Crater> distinct = RepeatedCraters.removedFrom(kept);
    summary.passOver(kept.size() - distinct.size(), "repeat (of a crater that is listed already)");
    return new CraterFile.Imported(
        distinct,
        Stream.concat(
                Stream.of(
                    summary.line(
                        Text.count(all, "crater")
                            + ", of which "
                            + (all - onMap)
                            + " fell off the map")),
                summary.warnings().stream())
            .collect(Collectors.joining("; ")));
  }
}
