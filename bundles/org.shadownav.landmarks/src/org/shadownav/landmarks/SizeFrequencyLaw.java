package org.shadownav.landmarks;

import java.util.random.RandomGenerator;
import org.shadownav.api.Settings;
import org.shadownav.terrain.Relief;
import org.shadownav.terrain.Terrain;

/**
 * The synthetic craters of sizes that nothing resolves.
 *
 * @param density craters wider than D number {@code density / D²} for each m² of gentle ground
 * @param smallest metres across
 * @param largest metres across; there are no craters unless this is more than {@code smallest}
 */
public record SizeFrequencyLaw(double density, double smallest, double largest) {
  /** A DEM shows the shape of a crater that is this many times its resolution across. */
  private static final double RESOLVED_CELLS = 10;

  /** Craters thin out between these slopes, in degrees. This is our assumption. */
  private static final double GENTLE = 10;

  private static final double GENTLE_GRADIENT = Math.tan(Math.toRadians(GENTLE));
  private static final double STEEP = 30;
  private static final double SHARE_WHEN_STEEP = 0.1;

  /** The law for the sizes that a site's DEM and catalogue leave open. */
  public static SizeFrequencyLaw of(Terrain terrain, CraterCatalogue catalogue, Settings settings) {
    double largest = settings.get(LandmarkSettings.LARGEST);
    if (largest == 0) {
      double catalogued = catalogue.smallestOn(terrain);
      largest =
          Math.min(
              Math.min(
                  terrain.content().showsRelief()
                      ? RESOLVED_CELLS * terrain.content().metres()
                      : Double.POSITIVE_INFINITY,
                  catalogued),
              LandmarkSettings.LARGEST.maximum());
    }
    return new SizeFrequencyLaw(
        settings.get(LandmarkSettings.DENSITY), settings.get(LandmarkSettings.SMALLEST), largest);
  }

  /** Whether a DEM shows the shape of a crater so many metres across. */
  public static boolean resolves(Terrain terrain, double diameter) {
    return terrain.content().showsRelief()
        && diameter >= RESOLVED_CELLS * terrain.content().metres();
  }

  /** Craters for each m² of gentle ground. */
  public double perSquareMetre() {
    return Math.max(0, density * (1 / (smallest * smallest) - 1 / (largest * largest)));
  }

  public double drawDiameter(RandomGenerator random) {
    double fewest = 1 / (largest * largest);
    return 1 / Math.sqrt(fewest + random.nextDouble() * (1 / (smallest * smallest) - fewest));
  }

  /** Whether a crater lasts on some ground, by a draw from 0 to 1. None does on unknown ground. */
  public static boolean survives(double draw, Relief ground) {
    double gradient = ground.gradient();
    return gradient <= GENTLE_GRADIENT || draw < survival(Math.toDegrees(Math.atan(gradient)));
  }

  /** The share of craters that last on a slope; NaN on unknown ground. */
  public static double survival(double slope) {
    return 1
        - (1 - SHARE_WHEN_STEEP) * Math.max(0, Math.min(1, (slope - GENTLE) / (STEEP - GENTLE)));
  }
}
