package org.shadownav.landmarks.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;
import org.shadownav.gis.vector.CoordinateInterpreter;
import org.shadownav.gis.vector.Footprint;
import org.shadownav.gis.vector.PointColumns;
import org.shadownav.gis.vector.RimPolygon;

/** The craters of one file as they are read: their units, and whether they are on the map. */
final class CraterImport {
  static final int MOST_CRATERS = 2_000_000;

  /** Metres beyond the map's edge within which a rim could still be seen. */
  private static final double MARGIN = 1000;

  private static final int SAMPLED = 1000;

  /** Metres. No catalogue of craters that are mostly under {@link #SMALL} spreads so widely. */
  private static final double WIDE = 300_000;

  private static final double SMALL = 200;

  private final Path file;
  private final Footprint map;
  private final Optional<String> unit;
  private final CoordinateInterpreter positions;
  private final List<Crater> kept = new ArrayList<>();

  /** The first of those whose sizes have no unit. */
  private final List<Crater> unitless = new ArrayList<>();

  private final Set<String> understood = new LinkedHashSet<>();
  private Optional<String> doubt = Optional.empty();
  private Optional<InputException> badPlace = Optional.empty();
  private long all;
  private long onMap;
  private boolean anyOnDem;
  private long onMapIfSwapped;
  private long onMapIfDegrees;
  private long others;

  /** A crater's centre or its rim, with what else the file says of it. */
  record Shape(List<CoordinateInterpreter.Pair> points, TableRow attributes) {}

  CraterImport(Path file, Footprint map, Optional<String> unit) {
    this.file = file;
    this.map = map;
    this.unit = unit;
    positions = new CoordinateInterpreter(map, warning -> {});
  }

  static boolean hasSize(TableHeader header) {
    return header.has(Column.DIAMETER) || header.has(Column.RADIUS);
  }

  void describe(String part) {
    if (understood.size() < 8) {
      understood.add(part);
    }
  }

  /** Gives a reason not to take sizes without a unit as metres. */
  void doubtUnit(String reason) {
    doubt = Optional.of(reason);
  }

  /** Adds a row of a table. */
  void add(TableRow row) {
    if (isOther(row)) {
      return;
    }
    CoordinateInterpreter.Pair pair = PointColumns.pair(row);
    if (!PointColumns.arePlaces(row.header())) {
      onMapIfDegrees +=
          !anyOnDem && Double.isFinite(map.bounds().width()) && positions.isOnDem(pair) ? 1 : 0;
      add(map.toPlane(new MapPoint(pair.first(), pair.second())), row, Double.NaN);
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
    add(map.plane().toMap(pair.place()), row, Double.NaN);
  }

  /** Adds the points and rims of a file. */
  void add(List<Shape> shapes, Optional<Crs> crs) {
    Iterator<Place> places =
        positions
            .in(crs, shapes.stream().flatMap(shape -> shape.points().stream()).toList())
            .iterator();
    describe(positions.understood());
    for (Shape shape : shapes) {
      add(shape.points().stream().map(any -> places.next()).toList(), shape.attributes());
    }
  }

  /** Adds a centre, or the places of a rim. */
  void add(List<Place> places, TableRow row) {
    if (isOther(row)) {
      return;
    }
    if (places.size() == 1) {
      add(map.plane().toMap(places.get(0)), row, Double.NaN);
    } else {
      RimPolygon rim = InputException.at(row.place(), () -> RimPolygon.of(places));
      add(map.plane().toMap(rim.centre()), row, rim.diameter());
    }
  }

  /** The IAU's gazetteer lists seas and mountains too, and features that have no size. */
  private boolean isOther(TableRow row) {
    boolean other =
        row.header().has(Column.FEATURE_TYPE)
            && (!row.text(Column.FEATURE_TYPE).matches("(?is)|AA|SF|.*(crater|satellite).*")
                || isGazetteer(row.header()) && row.text(Column.DIAMETER).matches("[0.,]*"));
    others += other ? 1 : 0;
    return other;
  }

  /** Its diameters are kilometres, though it does not say so. */
  private static boolean isGazetteer(TableHeader header) {
    return header.has(Column.FEATURE_TYPE, Column.GAZETTEER);
  }

  private void add(MapPoint centre, TableRow row, double measured) {
    TableHeader header = row.header();
    Column size = header.has(Column.DIAMETER) ? Column.DIAMETER : Column.RADIUS;
    if (!hasSize(header) && Double.isNaN(measured)) {
      throw new InputException(
          row.place(), "the crater has no diameter; expected a field such as diameter or diam_km");
    }
    // A rim that is drawn settles a size that has no unit.
    boolean drawn = !Double.isNaN(measured) && (!row.statesUnit(size) || row.text(size).isEmpty());
    double assumed = assumedUnit(header);
    double diameter =
        drawn ? measured : row.metres(size, assumed) * (size == Column.RADIUS ? 2 : 1);
    if (diameter > Math.PI * Place.MOON_RADIUS) {
      throw new InputException(
          row.place(), "a diameter of " + Text.distance(diameter) + " is not possible on the Moon");
    }
    OptionalDouble depth = depth(row, diameter, drawn ? 1 : header.unit(size).orElse(assumed));
    Crater crater = InputException.at(row.place(), () -> new Crater(centre, diameter, depth));
    if (all < SAMPLED) {
      describe(drawn ? "diameters from the rims" : header.describe(size, assumed));
      if (!drawn && isUnitless(row, size)) {
        unitless.add(crater);
      }
    }
    keep(crater);
  }

  private double assumedUnit(TableHeader header) {
    return unit.orElse(isGazetteer(header) ? "km" : "m").equals("km") ? 1000 : 1;
  }

  private boolean isUnitless(TableRow row, Column size) {
    return !row.statesUnit(size) && unit.isEmpty() && !isGazetteer(row.header());
  }

  /** One without a unit has the diameter's, unless the crater would then be deeper than wide. */
  private OptionalDouble depth(TableRow row, double diameter, double sizeUnit) {
    if (row.text(Column.DEPTH)
        .matches("(?i)|-+|n/?a|nan|null|none|unknown|0([.,]0*)?|-9999?([.,]0*)?")) {
      return OptionalDouble.empty();
    }
    double assumed = row.metres(Column.DEPTH, sizeUnit) < diameter ? sizeUnit : 1;
    if (all < SAMPLED) {
      describe(row.header().describe(Column.DEPTH, assumed));
    }
    return OptionalDouble.of(row.metres(Column.DEPTH, assumed));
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
    if (!anyOnDem && 2 * onMapIfSwapped > all) {
      throw CoordinateInterpreter.swapped(file.toString());
    }
    if (!anyOnDem && 2 * onMapIfDegrees > all) {
      throw CoordinateInterpreter.degreesAsMetres(file.toString());
    }
    if (badPlace.isPresent()) {
      throw badPlace.get();
    }
    if (!unitless.isEmpty()) {
      doubt
          .or(this::doubtFromSizes)
          .ifPresent(
              reason -> {
                throw new InputException(
                    file,
                    "its sizes have no unit and may be kilometres, as "
                        + reason
                        + "; name the column diameter_km or diameter_m, or say which with"
                        + " --crater-unit=km or m");
              });
    }
    return new CraterFile.Imported(
        List.copyOf(kept),
        file.getFileName()
            + ": "
            + Text.count(all, "crater")
            + ", of which "
            + (all - onMap)
            + " fell off the map"
            + (others == 0 ? "" : "; passed over " + Text.count(others, "other feature"))
            + "; read "
            + String.join(", ", understood));
  }

  private Optional<String> doubtFromSizes() {
    double size = median(unitless.stream().mapToDouble(Crater::diameter));
    Place middle =
        map.plane()
            .toPlace(
                new MapPoint(
                    median(unitless.stream().mapToDouble(crater -> crater.centre().x())),
                    median(unitless.stream().mapToDouble(crater -> crater.centre().y()))));
    double spread =
        median(
            unitless.stream()
                .mapToDouble(crater -> map.plane().toPlace(crater.centre()).distanceTo(middle)));
    if (size < 0.5) {
      return Optional.of("most are under 0.5");
    }
    return unitless.size() >= 10 && size < SMALL && spread > WIDE
        ? Optional.of("the craters are spread over much of the Moon")
        : Optional.empty();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
