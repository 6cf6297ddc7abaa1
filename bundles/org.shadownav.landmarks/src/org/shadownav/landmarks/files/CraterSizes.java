package org.shadownav.landmarks.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.ImportSummary;

/**
 * Reads the diameters and depths of one file's craters, and doubts a unit that it does not state.
 */
final class CraterSizes {
  private static final int SAMPLED = 1000;

  /** Metres. No catalogue of craters that are mostly under {@link #SMALL} spreads so widely. */
  private static final double WIDE = 300_000;

  private static final double SMALL = 200;

  /** Metres. Orbital pictures show no crater this small. */
  private static final double UNMAPPED = 2;

  /** Craters that are farther apart than so many diameters were hardly mapped at that size. */
  private static final double SPARSE = 1000;

  private static final Pattern NO_DEPTH =
      Pattern.compile("(?i)-+|n/?a|nan|null|none|unknown|0([.,]0*)?|-9999?([.,]0*)?");

  private final Optional<String> unit;
  private final ImportSummary summary;

  /** The first of the craters whose sizes have no unit. */
  private final List<Crater> unitless = new ArrayList<>();

  private Optional<String> doubt = Optional.empty();
  private boolean mayBeSmall;
  private long count;

  /** The unit, m or km, is the user's word for sizes that have none. */
  CraterSizes(Optional<String> unit, ImportSummary summary) {
    this.unit = unit;
    this.summary = summary;
  }

  /** The IAU's diameters are kilometres, though its gazetteer does not say so. */
  static boolean isGazetteer(TableHeader header) {
    return header.has(Column.FEATURE_TYPE, Column.GAZETTEER);
  }

  /** Gives a reason not to take sizes without a unit as metres. */
  void doubtUnit(String reason) {
    doubt = Optional.of(reason);
  }

  /** Says that craters of a metre or two, or far apart, are to be expected. */
  void allowSmall() {
    mayBeSmall = true;
  }

  /** The crater of a row. The diameter that was measured on its rim is NaN if it has none. */
  Crater crater(MapPoint centre, TableRow row, double measured) {
    TableHeader header = row.header();
    Column size = header.has(Column.DIAMETER) ? Column.DIAMETER : Column.RADIUS;
    if (!header.has(size) && Double.isNaN(measured)) {
      throw new InputException(
          row.place(), "the crater has no diameter; expected a field such as diameter or diam_km");
    }
    // A rim that is drawn settles a size that has no unit.
    boolean drawn = !Double.isNaN(measured) && (!row.statesUnit(size) || row.text(size).isEmpty());
    double assumed = unit.orElse(isGazetteer(header) ? "km" : "m").equals("km") ? 1000 : 1;
    double diameter =
        drawn ? measured : row.metres(size, assumed) * (size == Column.RADIUS ? 2 : 1);
    if (diameter > Math.PI * Place.MOON_RADIUS) {
      throw new InputException(
          row.place(), "a diameter of " + Text.distance(diameter) + " is not possible on the Moon");
    }
    OptionalDouble depth = depth(row, diameter, drawn ? 1 : header.unit(size).orElse(assumed));
    Crater crater = InputException.at(row.place(), () -> new Crater(centre, diameter, depth));
    if (count++ < SAMPLED) {
      note(crater, row, size, drawn, assumed);
    }
    return crater;
  }

  private void note(Crater crater, TableRow row, Column size, boolean drawn, double assumed) {
    summary.describe(drawn ? "diameters from the rims" : row.header().describe(size, assumed));
    if (!drawn && !row.statesUnit(size) && unit.isEmpty() && !isGazetteer(row.header())) {
      unitless.add(crater);
    }
  }

  /** One without a unit has the diameter's, unless the crater would then be deeper than wide. */
  private OptionalDouble depth(TableRow row, double diameter, double sizeUnit) {
    if (isBlank(row.text(Column.DEPTH))) {
      return depthByRatio(row, diameter);
    }
    double assumed = row.metres(Column.DEPTH, sizeUnit) < diameter ? sizeUnit : 1;
    if (count < SAMPLED) {
      summary.describe(row.header().describe(Column.DEPTH, assumed));
    }
    return OptionalDouble.of(row.metres(Column.DEPTH, assumed));
  }

  private static boolean isBlank(String depth) {
    return depth.isEmpty() || NO_DEPTH.matcher(depth).matches();
  }

  private OptionalDouble depthByRatio(TableRow row, double diameter) {
    String text = row.text(Column.DEPTH_RATIO);
    if (isBlank(text)) {
      return OptionalDouble.empty();
    }
    double ratio =
        Text.number(text.replace(',', '.').replace("%", "")).orElse(0)
            / (text.endsWith("%") ? 100 : 1);
    String name = Text.quote(row.header().name(Column.DEPTH_RATIO));
    if (!(ratio > 0 && ratio < 1)) {
      summary.passOver(1, "value (of " + name + " that is no ratio of depth to diameter)");
      return OptionalDouble.empty();
    }
    summary.describe("depth from the ratio " + name);
    return OptionalDouble.of(ratio * diameter);
  }

  /** Why the sizes that have no unit may be kilometres, if they may. */
  Optional<String> doubt(Projection plane) {
    return unitless.isEmpty() ? Optional.empty() : doubt.or(() -> doubtFromSizes(plane));
  }

  private Optional<String> doubtFromSizes(Projection plane) {
    double size = median(Crater::diameter);
    Place middle =
        plane.toPlace(
            new MapPoint(
                median(crater -> crater.centre().x()), median(crater -> crater.centre().y())));
    double spread = median(crater -> plane.toPlace(crater.centre()).distanceTo(middle));
    double least = mayBeSmall ? UNMAPPED / 4 : UNMAPPED;
    if (size < least) {
      return Optional.of("most are under " + Text.plain(least));
    }
    if (unitless.size() >= 10 && size < SMALL && spread > WIDE) {
      return Optional.of("the craters are spread over much of the Moon");
    }
    if (median(crater -> crater.depth().orElse(0) / crater.diameter()) > 1) {
      return Optional.of("the craters would be deeper than they are wide");
    }
    return !mayBeSmall
            && unitless.size() > 2
            && size < 5 * UNMAPPED
            && spread / Math.sqrt(count) > SPARSE * size
        ? Optional.of("the craters would be thousands of diameters apart")
        : Optional.empty();
  }

  private double median(ToDoubleFunction<Crater> value) {
    double[] sorted = unitless.stream().mapToDouble(value).sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
