package org.shadownav.landmarks;

import java.util.List;
import org.shadownav.api.Setting;

/** Which craters the orbital map has, and how well. */
public final class LandmarkSettings {
  public static final Setting<Boolean> CATALOGUED =
      Setting.flag("catalogued", "Catalogued craters", true)
          .advice("Put the site's crater catalogue on the orbital map.");
  public static final Setting<Boolean> EXTRACTED =
      Setting.flag("extracted", "Extracted craters", true)
          .advice("Put the craters that the DEM itself resolves on the orbital map.");
  public static final Setting<Boolean> STATISTICAL =
      Setting.flag("statistical", "Statistical craters", true)
          .advice(
              "Put synthetic craters on the map, of sizes that neither the DEM nor the catalogue"
                  + " resolves.");
  public static final Setting<Double> SMALLEST =
      Setting.number("smallestMapped", "Smallest mapped crater", 10, 2, 100)
          .unit("m")
          .advice(
              "Orbital images resolve 5 to 10 m in sunlight, and 10 to 20 m in permanent shadow.");
  public static final Setting<Double> LARGEST =
      Setting.number("largestStatistical", "Largest statistical crater", 0, 0, 100)
          .unit("m")
          .advice("0 takes the least of ten DEM cells, the smallest catalogued crater and 100 m.");
  public static final Setting<Double> DENSITY =
      Setting.number("density", "Crater density", 0.0336, 0, 0.2)
          .advice(
              "Craters wider than D number this over D² for each m². 0.0336 is measured; NASA's"
                  + " design limit is 0.0794.");
  public static final Setting<Double> MISSED =
      Setting.number("missedShare", "Share missed by the map", 0.2, 0, 1)
          .advice("The share of statistical craters that are large enough, yet not on the map.");
  public static final Setting<Double> MAP_ERROR =
      Setting.number("mapError", "Map error", 0.5, 0, 20)
          .unit("m")
          .advice("The standard deviation, on each axis, of a crater's place on the map.");
  public static final Setting<Double> DEPTH_RATIO =
      Setting.number("depthRatio", "Depth over diameter", 0.1, 0.01, 0.3)
          .advice("For catalogued craters whose depth is not given.");

  public static final Setting<Double> SIZE_GATE =
      Setting.number("sizeGate", "Size gate", 0.85, 0, 1)
          .advice(
              "The rover ignores a crater that looks narrower than this share of the smallest on"
                  + " its map.");

  public static final List<Setting<?>> ALL =
      List.of(
          CATALOGUED,
          EXTRACTED,
          STATISTICAL,
          SMALLEST,
          LARGEST,
          DENSITY,
          MISSED,
          MAP_ERROR,
          DEPTH_RATIO,
          SIZE_GATE);

  private LandmarkSettings() {}
}
