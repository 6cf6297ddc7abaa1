package org.shadownav.perception;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.MapPoint;
import org.shadownav.api.PictureMap;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;
import org.shadownav.camera.RawPair;
import org.shadownav.camera.RecordedRig;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.finder.network.NetworkFinder;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.map.geotiff.GeoTiffSource;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.stereo.sgbm.Sgbm;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Smoothing;
import org.shadownav.terrain.Terrain;

/** Whether real shading follows measured slopes. Each test prints the figures of the manual. */
class RealReliefTest {
  private static final PluginRevision REVISION =
      new PluginRevision("test", "1", () -> "", Duration.ofMinutes(1));

  private static Path data(String name) {
    Path file = Path.of(System.getProperty("shadownav.root")).resolveSibling("shared/data/" + name);
    assumeTrue(Files.exists(file), "the data folder is not beside the checkout");
    return file;
  }

  private static float[] band(float[] values, int columns, double fine, double broad) {
    float[] weights = new float[values.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Float.isNaN(values[i]) ? 0 : 1;
    }
    return Smoothing.bandPassed(values, weights, columns, fine, broad);
  }

  /** With the second moved by some cells, over those that both know. */
  private static double correlation(float[] one, float[] other, int columns, int right, int down) {
    SimpleRegression sums = new SimpleRegression();
    for (int i = 0; i < one.length; i++) {
      int column = i % columns + right;
      int at = i + down * columns + right;
      if (column >= 0
          && column < columns
          && at >= 0
          && at < one.length
          && !Float.isNaN(one[i] + other[at])) {
        sums.addData(one[i], other[at]);
      }
    }
    return sums.getR();
  }

  /** The best correlation among the shifts of between two numbers of cells. */
  private static double best(float[] one, float[] other, int columns, int least, int most) {
    int side = 2 * most + 1;
    return IntStream.range(0, side * side)
        .filter(i -> Math.max(Math.abs(i % side - most), Math.abs(i / side - most)) >= least)
        .mapToDouble(i -> correlation(one, other, columns, i % side - most, i / side - most))
        .max()
        .orElseThrow();
  }

  private static float[] fall(float[] riseX, float[] riseY, double azimuth) {
    float[] fall = new float[riseX.length];
    for (int i = 0; i < fall.length; i++) {
      fall[i] =
          (float)
              (-riseX[i] * Math.sin(Math.toRadians(azimuth))
                  - riseY[i] * Math.cos(Math.toRadians(azimuth)));
    }
    return fall;
  }

  @Test
  void aPolarPictureFollowsLolasSlopesTowardsTheLightThatIsWorkedOut() {
    PluginSet plugins =
        new PluginSet(
            List.of(
                new InstalledPlugin<>("map", new GeoTiffSource(), REVISION),
                new InstalledPlugin<>("finder", new NetworkFinder(), REVISION)));
    SearchOptions options =
        new SearchOptions(plugins.finders().get(0), Settings.DEFAULTS, 1, Optional.empty());
    Grid cells = new Grid(new MapPoint(159_205, 95_500), 4, 4, 55, 95);
    try (Terrain dem =
            LoadedSite.stored(
                data("orbital/polar-nac-dem.tif").toString(), Mission.defaults(), plugins);
        SiteImagery imagery =
            SiteImagery.open(
                List.of(SiteImage.of(data("orbital/polar-nac.tif").toString())),
                dem,
                plugins,
                any -> Settings.DEFAULTS)) {
      PictureMap picture = imagery.lit(options).get(0);
      double light = picture.lightAzimuth(new MapPoint(159_260, 95_400));
      float[][] rises = Raster.slopes(Raster.sampled(cells, 1, dem::height), cells.columns(), 4);
      float[] slopes = band(fall(rises[0], rises[1], light), cells.columns(), 1.5, 10);
      float[] shading = band(picture.read(cells).toArray(), cells.columns(), 1.5, 10);

      double here = best(slopes, shading, cells.columns(), 0, 5);
      double elsewhere = best(slopes, shading, cells.columns(), 10, 15);
      System.out.printf(
          "NAC against LOLA, lit from %.0f: %.2f within 20 m, %.2f from 40 to 60 m%n",
          light, here, elsewhere);
      assertThat(here).isGreaterThan(0.3).isGreaterThan(elsewhere);
    }
  }

  @Test
  void theSlopesFromARealPairFollowItsShading() {
    Path folder = data("real-stereo");
    RawPair raw =
        RawPair.read(
            folder.resolve("img_9m_cam0_25ms.png"),
            folder.resolve("img_9m_cam1_25ms.png"),
            any -> {});
    StereoCalibration calibration =
        StereoCalibration.read(
            Stream.of("left_intrinsics.yml", "right_intrinsics.yml", "extrinsics.yml")
                .map(folder::resolve)
                .toList(),
            warning -> {});
    try (RecordedRig rig = new RecordedRig(calibration, raw, warning -> {})) {
      StereoPair pair = rig.rectify(raw);
      FloatImage disparity = new Sgbm().match(pair, Settings.DEFAULTS);
      LocalRelief relief =
          StereoRelief.of(pair, disparity, rig.ground()::level, 0.25).orElseThrow();
      float[] shading = band(fromAbove(pair, disparity, rig, relief), relief.columns(), 0, 4);
      float[] right = relief.left().toArray();
      IntStream.range(0, right.length).forEach(i -> right[i] *= -1);
      IntFunction<float[]> slopes =
          azimuth -> band(fall(right, relief.forward().toArray(), azimuth), relief.columns(), 0, 4);
      int light =
          IntStream.range(0, 24)
              .mapToObj(i -> 15 * i)
              .max(
                  Comparator.comparingDouble(
                      azimuth ->
                          correlation(slopes.apply(azimuth), shading, relief.columns(), 0, 0)))
              .orElseThrow();

      double here = correlation(slopes.apply(light), shading, relief.columns(), 0, 0);
      double elsewhere = best(slopes.apply(light), shading, relief.columns(), 2, 4);
      System.out.printf(
          "Stereo against its picture, lit from %d: %.2f in place, %.2f from 0.5 to 1 m%n",
          light, here, elsewhere);
      assertThat(here).isGreaterThan(0.5).isGreaterThan(elsewhere + 0.2);
    }
  }

  /** The mean brightness of the left picture on each cell. */
  private static float[] fromAbove(
      StereoPair pair, FloatImage disparity, RecordedRig rig, LocalRelief relief) {
    float[] means = new float[relief.columns() * relief.rows()];
    int[] counts = new int[means.length];
    for (int i = 0; i < disparity.width() * disparity.height(); i++) {
      int u = i % disparity.width();
      int v = i / disparity.width();
      if (disparity.get(u, v) > 0) {
        GroundPoint point =
            rig.ground().level(GroundPoint.at(pair.camera(), u, v, disparity.get(u, v)));
        int row = (int) Math.floor(point.forward() / relief.cellSize());
        int column = (int) Math.floor(relief.columns() / 2.0 - point.left() / relief.cellSize());
        if (row >= 0 && row < relief.rows() && column >= 0 && column < relief.columns()) {
          int at = row * relief.columns() + column;
          means[at] += (pair.left().get(u, v) - means[at]) / ++counts[at];
        }
      }
    }
    IntStream.range(0, means.length).filter(i -> counts[i] == 0).forEach(i -> means[i] = Float.NaN);
    return means;
  }
}
