package org.shadownav.planning;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.AidKind;
import org.shadownav.api.Crater;
import org.shadownav.api.Estimate;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.simulation.ObservationModel;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.aids.AidInformation;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Relief;

/**
 * How well a rover could localize around each point, driving straight in any direction: the error
 * that drift builds up over a long gap between fixes, or that tilt and relief hold it to. It is for
 * display, and does not replace an evaluation.
 */
public final class Localizability {
  /** No value is more than so many times the error limit. */
  public static final double MOST = 2;

  private static final int CELLS_ACROSS = 200;
  private static final double FINEST = 20;

  /** Assumed: a crater counts within this many metres of its rim. */
  private static final double NEARBY = 150;

  /** One gap in twenty is this many times the mean, if fixes are a Poisson process. */
  private static final double LONG_GAP = 3;

  private Localizability() {}

  /** What a scenario's map rests on, in a sentence. */
  public static String basis(Scenario scenario) {
    List<String> maps = new ArrayList<>();
    if (scenario.aids().contains(AidKind.CRATERS)) {
      maps.add(
          scenario.mapsStatistical()
              ? "craters, with synthetic ones for typical ground"
              : "this site's mapped craters");
    }
    if (scenario.aids().contains(AidKind.TILT)) {
      maps.add("tilt against the DEM");
    }
    if (scenario.aids().contains(AidKind.RELIEF)) {
      maps.add(
          "relief against the " + (scenario.aided().maps().matchesPictures() ? "pictures" : "DEM"));
    }
    return "Rests on "
        + Text.percent(scenario.believedErrors().rover().drift())
        + " drift; "
        + String.join("; ", maps)
        + (scenario.terrain().isSynthetic() ? "; synthetic terrain." : ".");
  }

  /** Metres of error within a rectangle; NaN on unknown ground. */
  public static Raster of(Scenario scenario, Bounds bounds, Progress progress) {
    double cell = Math.max(FINEST, Math.max(bounds.width(), bounds.height()) / CELLS_ACROSS);
    Grid grid =
        new Grid(
            new MapPoint(bounds.minX(), bounds.maxY()),
            cell,
            cell,
            (int) Math.ceil(bounds.width() / cell),
            (int) Math.ceil(bounds.height() / cell));
    ObservationModel observations = new ObservationModel(scenario, progress);
    double nearby = Math.max(NEARBY, 1.5 * cell);
    List<Crater> craters = observations.landmarks(bounds.grow(nearby), 3 * cell, progress);
    CraterCatalogue landmarks = new CraterCatalogue(craters);

    double drift = scenario.believedErrors().rover().drift();
    double floor = Estimate.SIGMAS_95 * scenario.believedErrors().map().placeError();
    AidInformation information = new AidInformation(scenario.aided(), bounds);
    float[] errors = new float[grid.columns() * grid.rows()];
    for (int i = 0; i < errors.length; i++) {
      MapPoint at = grid.centreOf(i % grid.columns(), i / grid.columns());
      Relief relief = Relief.at(scenario.terrain(), at.x(), at.y(), cell);
      double rate = observations.statisticalRate(at, Math.toDegrees(Math.atan(relief.gradient())));
      for (Crater crater : landmarks.near(at, nearby)) {
        // Its fixes are spread as a cone over the ground around its rim.
        double area = Math.PI * nearby * (nearby / 3 + crater.diameter() / 2);
        rate += observations.lane(crater) * (1 - crater.distanceToRim(at) / nearby) / area;
      }
      // Over the length at which they meet, drift is as large as what tilt and relief leave.
      double aided = Estimate.SIGMAS_95 * Math.cbrt(drift / Math.max(information.at(at), 1e-30));
      double error = Math.hypot(floor, Math.min(aided, drift * LONG_GAP / Math.max(rate, 1e-9)));
      progress.reached((double) i / errors.length);
      errors[i] = relief.isKnown() ? (float) Math.min(MOST * scenario.limit(), error) : Float.NaN;
    }
    return new Raster(grid, errors);
  }
}
