package org.shadownav.planning;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.HorizonSweep;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.power.DriveTimes;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.ScheduleSearch;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Raster;

/**
 * Looks for a way through the light when no start and no waits let a route keep the rover's limits.
 * A metre in shadow, or without the Earth, costs more and more until the cheapest route can be
 * scheduled. Each place is taken in the light of the time at which the rover would pass it.
 */
final class LightDetour {
  /** The extra costs of such a metre that are tried. */
  private static final double[] WEIGHTS = {0.6, 2.5, 10, 40};

  /** How often the weight is halved between the last that failed and the first that worked. */
  private static final int BISECTIONS = 2;

  /**
   * A route that still breaks a limit replaces another only if it leaves this share of the excess.
   */
  private static final double BETTER = 0.8;

  /**
   * The share of the cost where only the mast stands in the light. It keeps a route off the edges
   * of shadows, which the coarse map of the light places only roughly.
   */
  private static final double MARGINAL = 0.2;

  private static final double LIGHT_CELLS = 256 * 256;

  /** The times at which the light is mapped: along a drive, and across a month. */
  private static final int MOMENTS = 12;

  private static final int MONTHLY_MOMENTS = 30;

  private final Mission mission;
  private final LoadedSite ground;
  private final Itinerary itinerary;
  private final SearchArea area;
  private final TraversabilityGrid grid;
  private final HorizonSweep sweep;
  private final Function<Route, ScheduleSearch> schedules;
  private final Progress progress;

  /** A path as scheduled, and the extra cost of a metre at each place that led to it. */
  record Attempt(
      PlannedPath path, ScheduleSearch.Scheduled scheduled, ToDoubleFunction<MapPoint> surcharge) {
    boolean isFeasible() {
      return scheduled.isFeasible();
    }

    /** This one, unless another keeps the limits or breaks them clearly less. */
    Attempt or(Attempt other) {
      return other.isFeasible() || other.scheduled.excess() < BETTER * scheduled.excess()
          ? other
          : this;
    }
  }

  LightDetour(
      Mission mission,
      LoadedSite ground,
      Itinerary itinerary,
      SearchArea area,
      Function<Route, ScheduleSearch> schedules,
      Progress progress) {
    this.schedules = schedules;
    this.mission = mission;
    this.ground = ground;
    this.itinerary = itinerary;
    this.area = area;
    this.progress = progress;
    grid = area.detourGrid(progress);
    sweep =
        new HorizonSweep(
            ground.landscape(),
            HorizonSweep.covering(ground.terrain().grid(), Bounds.of(grid.grid), LIGHT_CELLS));
  }

  /** From a route's start to its end, with its halts and with no detours. */
  static double hours(Mission mission, Route route) {
    return DriveTimes.direct(mission, route).at(route.length()) + route.haltHours();
  }

  /** The best that it finds for an objective's costs on a grid, after an attempt that failed. */
  Attempt after(Attempt failed, Function<TraversabilityGrid, float[]> objective) {
    float[] costs = objective.apply(grid);
    Attempt best = failed;
    if (itinerary.outline().schedule().start().isEmpty()) {
      Attempt usuallyLit = attempt(costs, overAMonth(), WEIGHTS[2], best);
      best = usuallyLit.scheduled().excess() < best.scheduled().excess() ? usuallyLit : best;
    }
    Attempt last = failed;
    double low = WEIGHTS[0] / 4;
    for (double weight : WEIGHTS) {
      Raster exposure = along(best.scheduled().route());
      last = attempt(costs, exposure, weight, last);
      if (last.isFeasible()) {
        Attempt found = shortened(last, costs, exposure, low, weight);
        return best.isFeasible() && best.path().length() < found.path().length() ? best : found;
      }
      best = last.scheduled().excess() < best.scheduled().excess() ? last : best;
      low = weight;
    }
    return failed.or(best);
  }

  private Attempt shortened(
      Attempt feasible, float[] costs, Raster exposure, double fails, double works) {
    Attempt best = feasible;
    double low = fails;
    double high = works;
    for (int i = 0; i < BISECTIONS; i++) {
      double weight = Math.sqrt(low * high);
      Attempt tried = attempt(costs, exposure, weight, best);
      best = tried.isFeasible() ? tried : best;
      high = tried.isFeasible() ? weight : high;
      low = tried.isFeasible() ? low : weight;
    }
    return best;
  }

  /** The extra cost of a metre at each place, by the light in which an attempt is driven. */
  ToDoubleFunction<MapPoint> surchargeAlong(Attempt attempt) {
    return surcharge(along(attempt.scheduled().route()), WEIGHTS[1]);
  }

  private static ToDoubleFunction<MapPoint> surcharge(Raster exposure, double weight) {
    return at -> {
      double share = exposure.smoothAt(at.x(), at.y());
      return weight * (Double.isNaN(share) ? 1 : share);
    };
  }

  /** Scheduling is slow, so it is not repeated for the path of an earlier attempt. */
  private Attempt attempt(float[] base, Raster exposure, double weight, Attempt earlier) {
    ToDoubleFunction<MapPoint> surcharge = surcharge(exposure, weight);
    float[] costs = new float[base.length];
    for (int cell = 0; cell < costs.length; cell++) {
      costs[cell] = base[cell] + (float) surcharge.applyAsDouble(grid.centreOf(cell));
    }
    PlannedPath path = area.cheapest(grid, costs, progress);
    return new Attempt(
        path,
        path.equals(earlier.path())
            ? earlier.scheduled()
            : schedules.apply(area.route(path)).best(),
        surcharge);
  }

  /**
   * For each cell at one time, how much it lacks of the Sun and of the Earth, if those are needed.
   */
  private float[] exposure(Instant time) {
    progress.reached(0);
    double height = mission.get(SettingGroup.RIG).get(RigSettings.HEIGHT);
    float[] shares = exposure(time, height);
    float[] onTheGround = exposure(time, 0);
    for (int cell = 0; cell < shares.length; cell++) {
      shares[cell] += (float) (MARGINAL * (onTheGround[cell] - shares[cell]));
    }
    return shares;
  }

  private float[] exposure(Instant time, double height) {
    Settings power = mission.get(SettingGroup.POWER);
    Raster sun = sweep.sunAt(time, height);
    Optional<Raster> earth =
        Optional.of(time)
            .filter(any -> power.get(PowerSettings.NEEDS_EARTH))
            .map(own -> sweep.earthAt(own, height));
    // With a radioisotope supply, darkness costs only the heaters and the lamp.
    double dark =
        power.get(PowerSettings.SOURCE).equals("solar")
                || power.get(PowerSettings.LONGEST_DARK) > 0
                || earth.isEmpty()
            ? 1
            : 0.05;
    float[] shares = new float[sun.size()];
    for (int cell = 0; cell < shares.length; cell++) {
      shares[cell] =
          (float)
              (dark * (1 - sun.get(cell)) + (earth.isPresent() ? 1 - earth.get().get(cell) : 0));
    }
    return shares;
  }

  /** The mean exposure over the start times, less that of the best cell, which no route avoids. */
  private Raster overAMonth() {
    List<Instant> starts = PowerAnalysis.startsFrom(PowerAnalysis.FIRST_START);
    float[] means = new float[sweep.grid().columns() * sweep.grid().rows()];
    for (int i = 0; i < MONTHLY_MOMENTS; i++) {
      float[] shares = exposure(starts.get(i * starts.size() / MONTHLY_MOMENTS));
      for (int cell = 0; cell < means.length; cell++) {
        means[cell] += shares[cell] / MONTHLY_MOMENTS;
      }
    }
    float least =
        (float)
            IntStream.range(0, means.length)
                .mapToDouble(cell -> means[cell])
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    for (int cell = 0; cell < means.length; cell++) {
      means[cell] -= least;
    }
    return new Raster(sweep.grid(), means);
  }

  /** The exposure of each cell at the time when a scheduled route passes nearest to it. */
  private Raster along(Route route) {
    Course course = new Course(route, ground.terrain().projection());
    DriveTimes times = DriveTimes.direct(mission, route);
    Grid cells = sweep.grid();
    float[] shares = new float[cells.columns() * cells.rows()];
    double[] nearest = new double[shares.length];
    Arrays.fill(nearest, Double.MAX_VALUE);
    for (int i = 0; i < MOMENTS; i++) {
      double along = course.length() * (i + 0.5) / MOMENTS;
      double hours = times.at(along) + route.haltHoursBefore(along);
      float[] then =
          exposure(
              route
                  .schedule()
                  .start()
                  .orElse(PowerAnalysis.FIRST_START)
                  .plusSeconds(Math.round(3600 * hours)));
      MapPoint point = course.pointAt(along);
      for (int cell = 0; cell < shares.length; cell++) {
        double distance =
            point.distanceTo(cells.centreOf(cell % cells.columns(), cell / cells.columns()));
        if (distance < nearest[cell]) {
          nearest[cell] = distance;
          shares[cell] = then[cell];
        }
      }
    }
    return new Raster(cells, shares);
  }
}
