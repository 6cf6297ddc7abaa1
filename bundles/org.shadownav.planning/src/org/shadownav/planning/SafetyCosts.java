package org.shadownav.planning;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.HorizonSweep;
import org.shadownav.illumination.LightMaps;
import org.shadownav.illumination.TimeSpan;
import org.shadownav.landmarks.Obstacle;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.belief.Clearance;
import org.shadownav.planning.belief.Roadmap;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.hazards.CraterWalls;

/**
 * The cost of a metre for the safest route: by slope, nearness to hazards, darkness and the Earth.
 */
final class SafetyCosts {
  /** The extra cost of a metre at the slope limit, in the dark, and out of sight of the Earth. */
  private static final double SLOPE_COST = 6;

  private static final double DARK_COST = 1.5;
  private static final double NO_EARTH_COST = 1;
  private static final double LIGHT_CELLS = 320 * 320;

  private final Mission mission;
  private final LoadedSite ground;
  private final LightMaps light;
  private final ErrorModel believed;
  private final MapPoint start;

  /** Takes the light from the route's start time on, or else over the whole cycle. */
  SafetyCosts(Mission mission, LoadedSite ground, Route shortest, Bounds area, Progress progress) {
    this.mission = mission;
    this.ground = ground;
    believed = ErrorModel.believedIn(mission);
    start = ground.terrain().projection().toMap(shortest.waypoints().get(0));
    double hours = Roadmap.LONGEST * LightDetour.hours(mission, shortest);
    light =
        LightMaps.cached(
            new HorizonSweep(
                ground.landscape(),
                HorizonSweep.covering(ground.terrain().grid(), area, LIGHT_CELLS)),
            shortest
                .schedule()
                .start()
                .map(time -> new TimeSpan(time, time.plusSeconds(1 + (long) (3600 * hours))))
                .orElse(TimeSpan.CYCLE),
            mission.get(SettingGroup.RIG).get(RigSettings.HEIGHT),
            progress);
  }

  private double variance(MapPoint at) {
    return believed.rover().roughVariance(at.distanceTo(start));
  }

  /** For each cell of a grid. */
  float[] on(TraversabilityGrid grid) {
    double slopeLimit = mission.get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE);
    double steepest = Math.tan(Math.toRadians(slopeLimit));
    double demVariance = Math.pow(believed.map().demOffset(), 2);
    float[] clearances = grid.clearances();
    float[] costs = new float[clearances.length];
    for (int cell = 0; cell < costs.length; cell++) {
      MapPoint at = grid.centreOf(cell);
      double dark =
          DARK_COST * (1 - light.sunlit().smoothAt(at.x(), at.y()))
              + NO_EARTH_COST * (1 - light.earth().smoothAt(at.x(), at.y()));
      double share = grid.open[cell] ? grid.gradients[cell] / steepest : 1;
      costs[cell] =
          (float)
              (1
                  + SLOPE_COST * share * share
                  + Clearance.ofGround(clearances[cell], variance(at), demVariance)
                  + (Double.isNaN(dark) ? DARK_COST + NO_EARTH_COST : dark));
    }
    addTo(
        costs,
        grid,
        grid.walls.circles(),
        Clearance.FAR,
        (wall, at) -> Clearance.ofWall(wall.clearance(at), variance(at)));
    // Known craters that can be driven, but with walls over half of the limit, count as slopes.
    Mission wary =
        mission.with(
            SettingGroup.ROVER, RoverSettings.MAX_SLOPE.key(), Math.max(1, slopeLimit / 2));
    addTo(
        costs,
        grid,
        CraterWalls.of(wary, ground).within(Bounds.of(grid.grid)),
        0,
        (wall, at) ->
            wall.clearance(at) < 0
                ? SLOPE_COST * Math.pow(Math.min(1, wall.slope() / slopeLimit), 2)
                : 0);
    return costs;
  }

  private static void addTo(
      float[] costs,
      TraversabilityGrid grid,
      List<Obstacle> walls,
      double reach,
      ToDoubleBiFunction<Obstacle, MapPoint> cost) {
    for (Obstacle wall : walls) {
      grid.cellsIn(Bounds.at(wall.centre()).grow(wall.radius() + reach))
          .forEach(cell -> costs[cell] += (float) cost.applyAsDouble(wall, grid.centreOf(cell)));
    }
  }
}
