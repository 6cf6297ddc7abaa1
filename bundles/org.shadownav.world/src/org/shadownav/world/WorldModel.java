package org.shadownav.world;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.Settings;
import org.shadownav.landmarks.CraterAges;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.MapErrors;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.imaged.MapQuality;

/** What the worlds of all runs are drawn from. Safe to use from many threads. */
public final class WorldModel {
  private static final int RAYS = 16;

  /** An extracted crater's heights are sampled at so many points, this many radii apart. */
  private static final int SAMPLES = 26;

  private static final double STEP = 0.05;

  final DemCraterSearch search;
  final CraterCatalogue catalogue;
  final SizeFrequencyLaw law;
  final MapQuality quality;
  final Settings settings;
  final MapErrors errors;
  final CraterAges ages;
  final double unevenness;
  private final boolean pictured;
  private final Map<Crater, CraterProfile> fitted = new ConcurrentHashMap<>();

  /** For a rover that goes by craters alone. */
  public WorldModel(
      DemCraterSearch search, CraterCatalogue catalogue, SizeFrequencyLaw law, MapQuality quality) {
    this(search, catalogue, law, quality, true, false);
  }

  /** For a rover that may go by the craters, and by the shading of pictures. */
  public WorldModel(
      DemCraterSearch search,
      CraterCatalogue catalogue,
      SizeFrequencyLaw law,
      MapQuality quality,
      boolean byCraters,
      boolean byShading) {
    this.search = search;
    this.catalogue = catalogue;
    this.law = law;
    this.quality = quality;
    settings = quality.settings();
    errors = quality.errors();
    ages = CraterAges.of(settings);
    unevenness = settings.get(LandmarkSettings.UNEVENNESS);
    pictured =
        byShading
            || byCraters
                && (settings.get(LandmarkSettings.STATISTICAL) && law.perSquareMetre() > 0
                    || settings.get(LandmarkSettings.CATALOGUED) && !catalogue.craters().isEmpty()
                    || !quality.imaged().craters().isEmpty());
  }

  public MapQuality quality() {
    return quality;
  }

  /** The world of the run with a seed. */
  public World draw(long seed) {
    // A map that is made from the DEM alone has no seams, and no offset from it.
    return new World(
        this,
        pictured ? MapFrame.draw(errors, search.terrain().corner(), seed) : MapFrame.EXACT,
        seed);
  }

  /** The profile that fits the DEM's own heights around a crater that was found in it. */
  public CraterProfile profileOf(Crater extracted) {
    return fitted.computeIfAbsent(
        extracted,
        crater -> {
          double[] heights = new double[SAMPLES];
          for (int i = 0; i < SAMPLES; i++) {
            double distance = i * STEP * crater.diameter() / 2;
            double mean =
                IntStream.range(0, RAYS / 2)
                    .mapToDouble(
                        ray -> {
                          double dx = distance * Math.cos(2 * Math.PI * ray / RAYS);
                          double dy = distance * Math.sin(2 * Math.PI * ray / RAYS);
                          // Opposite points go in pairs, to cancel the tilt of the ground.
                          return search.terrain().height(crater.centre().plus(dx, dy))
                              + search.terrain().height(crater.centre().plus(-dx, -dy));
                        })
                    .filter(Double::isFinite)
                    .average()
                    .orElse(i == 0 ? 0 : heights[i - 1]);
            heights[i] = mean;
          }
          return CraterProfile.fitting(heights, STEP);
        });
  }
}
