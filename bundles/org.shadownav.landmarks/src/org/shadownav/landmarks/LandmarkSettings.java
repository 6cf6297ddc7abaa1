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
  public static final Setting<Boolean> IMAGED =
      Setting.flag("imaged", "Imaged craters", true)
          .advice(
              "Put the craters found in the site's orbital pictures on the map, in place of"
                  + " statistical ones.");

  public static final Setting<Boolean> STATISTICAL =
      Setting.flag("statistical", "Statistical craters", true)
          .advice(
              "Put synthetic craters on the map, of sizes that neither the DEM nor the catalogue"
                  + " resolves.");
  public static final Setting<Double> SMALLEST =
      Setting.number("smallestMapped", "Smallest mapped crater", 10, 2, 100)
          .unit("m")
          .advice("Orbital pictures show craters from 5 to 10 m across in sunlight.");

  public static final Setting<Double> SMALLEST_IN_SHADOW =
      Setting.number("smallestInShadow", "Smallest in a PSR", 18, 2, 100)
          .unit("m")
          .advice(
              "The same in permanent shadow, where counts on ShadowCam pictures are complete from"
                  + " about 18 m. It is never less than in sunlight.");

  public static final Setting<Double> SMALLEST_IMAGED =
      Setting.number("smallestImaged", "Smallest imaged crater", 6, 2, 100)
          .unit("m")
          .advice(
              "Smaller craters are left off the rover's map, even where the pictures show them.");

  public static final Setting<Double> LARGEST =
      Setting.number("largestStatistical", "Largest statistical crater", 0, 0, 100)
          .unit("m")
          .advice(
              "0 takes the least of ten times the DEM's resolution, the smallest catalogued crater"
                  + " and 100 m.");

  public static final Setting<Double> RESOLUTION =
      Setting.number("demResolution", "Resolution of the DEM", 0, 0, 10_000)
          .unit("m")
          .advice(
              "The spacing of the DEM's independent heights, which may be more than its cells. It"
                  + " sets the baseline of slopes and the smallest extracted crater. 0 measures it"
                  + " from the heights.");

  public static final Setting<Double> DEM_ERROR =
      Setting.number("demSlopeError", "Error of the DEM's slopes", 2, 0, 20)
          .unit("°")
          .advice(
              "For the aids tilt and relief: how far the DEM's slopes are from the ground's (σ)."
                  + " NASA gives 1.5° to 2.5° for LOLA's 5 m DEMs (Barker et al. 2021).");

  public static final Setting<Double> DENSITY =
      Setting.number("density", "Crater density", 0.0336, 0, 0.2)
          .unit("/D²")
          .advice(
              "Craters wider than D number this over D² for each m². 0.0336 is measured; NASA's"
                  + " design limit is 0.0794.");
  public static final Setting<Double> WORN =
      Setting.number("wornShare", "Share of worn craters", 0.8, 0, 1)
          .advice(
              "Counts give 0.7 to 0.88. A worn crater shows its edge inside the crest, or none.");

  public static final Setting<Double> UNEVENNESS =
      Setting.number("rimUnevenness", "Unevenness of rims", 0.04, 0, 0.1)
          .advice("How far a rim strays from a circle, as a share of its radius (σ). Assumed.");

  public static final Setting<Double> MISSED =
      Setting.number("missedShare", "Share missed by the map", 0.2, 0, 1)
          .advice(
              "The share of large statistical craters that are not on the map. Experts' counts"
                  + " differ by 0.2 to 0.45.");

  public static final Setting<Double> FOUND_AT_SMALLEST =
      Setting.number("completenessAtSmallest", "Completeness at the smallest", 0.5, 0, 1)
          .advice(
              "The map has this share of the rest at its smallest size, and all of them from one"
                  + " and a half times that. Assumed.");

  public static final Setting<Double> FALSE =
      Setting.number("falseShare", "Share of false entries", 0.05, 0, 0.5)
          .advice(
              "The share of the map's catalogued and statistical craters that do not exist."
                  + " Assumed.");

  public static final Setting<Double> MAP_ERROR =
      Setting.number("mapError", "Map error", 0.5, 0, 20)
          .unit("m")
          .advice(
              "The error of each crater's place on the map against its neighbours (σ on each axis)."
                  + " Assumed to be about a pixel.");

  public static final Setting<Double> SHADOW_FACTOR =
      Setting.number("errorFactorInShadow", "Error factor in a PSR", 2, 1, 10)
          .unit("×")
          .advice(
              "That error is so many times larger in permanent shadow, where pixels are 1.7 m"
                  + " wide.");

  public static final Setting<Double> DIAMETER_ERROR =
      Setting.number("diameterError", "Diameter error", 0.08, 0, 0.3)
          .advice("The error of a mapped diameter, as a share of it (σ). Assumed.");

  public static final Setting<Double> SHARED_ERROR =
      Setting.number("sharedError", "Shared map error", 0.7, 0, 20)
          .unit("m")
          .advice(
              "The distortion that craters within about 100 m of each other share (σ on each axis)."
                  + " Assumed.");

  public static final Setting<Double> SEAM_ERROR =
      Setting.number("seamError", "Error of each picture", 1.5, 0, 30)
          .unit("m")
          .advice(
              "How far each picture of the mosaic lies from its place (σ on each axis); the map"
                  + " jumps at the seams. Assumed for a controlled mosaic: single pictures err by"
                  + " 10 to 30 m.");

  public static final Setting<Double> SEAM_SPACING =
      Setting.number("seamSpacing", "Distance between seams", 2500, 50, 100_000)
          .unit("m")
          .advice("The width of one picture. An LROC NAC strip is 2.5 km wide at 0.5 m a pixel.");

  public static final Setting<Double> DEM_OFFSET =
      Setting.number("demOffset", "Offset from the DEM", 5, 0, 100)
          .unit("m")
          .advice(
              "How far the whole map lies from the DEM (σ on each axis). It is no position error,"
                  + " but moves the rover on to other slopes. Assumed to be one LOLA cell.");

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
          IMAGED,
          STATISTICAL,
          SMALLEST,
          SMALLEST_IN_SHADOW,
          SMALLEST_IMAGED,
          LARGEST,
          RESOLUTION,
          DEM_ERROR,
          DENSITY,
          WORN,
          UNEVENNESS,
          MISSED,
          FOUND_AT_SMALLEST,
          FALSE,
          MAP_ERROR,
          SHADOW_FACTOR,
          DIAMETER_ERROR,
          SHARED_ERROR,
          SEAM_ERROR,
          SEAM_SPACING,
          DEM_OFFSET,
          DEPTH_RATIO,
          SIZE_GATE);

  private LandmarkSettings() {}
}
