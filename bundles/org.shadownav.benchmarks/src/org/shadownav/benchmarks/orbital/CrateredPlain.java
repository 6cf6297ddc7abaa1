package org.shadownav.benchmarks.orbital;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.landmarks.CraterAges;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.render.OrbitalRenderer;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/** Level ground from the origin, with synthetic craters of a mission's sizes and ages. */
record CrateredPlain(Grid grid, List<SurfaceFeature.Pit> pits, long seed) {
  private static final double PIXEL = 0.5;
  private static final double NOISE = 0.02;

  /** Metres across the widest crater. */
  private static final double WIDEST = 60;

  static CrateredPlain of(Mission mission, double width, double height) {
    long seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    Settings landmarks = mission.get(SettingGroup.LANDMARKS);
    SizeFrequencyLaw law =
        new SizeFrequencyLaw(
            landmarks.get(LandmarkSettings.DENSITY), LocalSurface.SMALLEST_CRATER, WIDEST);
    CraterAges ages = CraterAges.of(landmarks);
    RandomGenerator random = Seeds.stream(seed, "world");
    return new CrateredPlain(
        new Grid(
            new MapPoint(0, height), PIXEL, PIXEL, (int) (width / PIXEL), (int) (height / PIXEL)),
        Stream.generate(
                () ->
                    SurfaceFeature.Pit.draw(
                        new MapPoint(random.nextDouble(width), random.nextDouble(height)),
                        law.drawDiameter(random),
                        ages.drawDepthRatio(random),
                        landmarks.get(LandmarkSettings.UNEVENNESS),
                        random))
            .limit((long) (law.perSquareMetre() * width * height))
            .toList(),
        seed);
  }

  LocalSurface surface() {
    return new LocalSurface((x, y) -> 0, List.copyOf(pits));
  }

  /** The craters that are found in a picture of it from orbit. */
  ImagedMap survey(OrbitalRenderer light, SearchOptions options) {
    float[] pixels = light.render(surface(), grid);
    RandomGenerator noise = Seeds.stream(seed, "noise");
    IntStream.range(0, pixels.length)
        .forEach(i -> pixels[i] += (float) (NOISE * noise.nextGaussian()));
    return new ImagedMap(FinderBenchmark.survey(grid, pixels, options), CraterEdits.NONE);
  }
}
