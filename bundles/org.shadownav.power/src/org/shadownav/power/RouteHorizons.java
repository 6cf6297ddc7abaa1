package org.shadownav.power;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.illumination.HorizonMasks;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.terrain.Terrain;

/** The horizons that timelines take for the places along their routes. For one thread. */
public final class RouteHorizons {
  private final HorizonTerrain landscape;
  private final HorizonMasks.Source source;

  /** Gives the point whose horizon stands for that of a point which the rover drives through. */
  private final UnaryOperator<MapPoint> standIn;

  private RouteHorizons(
      Mission mission, HorizonTerrain landscape, UnaryOperator<MapPoint> standIn) {
    this.landscape = landscape;
    this.standIn = standIn;
    source =
        new HorizonMasks.Source(landscape, mission.get(SettingGroup.RIG).get(RigSettings.HEIGHT));
  }

  /** Each place has its own. */
  public static RouteHorizons exact(Mission mission, HorizonTerrain landscape) {
    return new RouteHorizons(mission, landscape, point -> point);
  }

  /**
   * For comparing many routes quickly: all driving within a square of so many metres has the
   * horizon of the first point that was asked for there. Stations still have their own.
   */
  public static RouteHorizons shared(Mission mission, HorizonTerrain landscape, double side) {
    Map<MapPoint, MapPoint> firsts = new HashMap<>();
    return new RouteHorizons(
        mission,
        landscape,
        point ->
            firsts.computeIfAbsent(
                new MapPoint(Math.floor(point.x() / side), Math.floor(point.y() / side)),
                any -> point));
  }

  Terrain terrain() {
    return landscape.terrain();
  }

  /** Those of the stations follow those of the driving. */
  HorizonMasks at(List<MapPoint> driving, List<MapPoint> stations) {
    return source.at(Stream.concat(driving.stream().map(standIn), stations.stream()).toList());
  }
}
