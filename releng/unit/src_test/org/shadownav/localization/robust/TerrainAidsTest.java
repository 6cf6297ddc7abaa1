package org.shadownav.localization.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.AidKind;
import org.shadownav.api.Estimate;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Frame;
import org.shadownav.api.HeightMap;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.PictureMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Settings;
import org.shadownav.localization.integrity.IntegrityMonitor;
import org.shadownav.resampling.standard.Systematic;
import org.shadownav.simulation.aids.AidMaps;

/** Drives east from the origin, with odometry that drifts by 3% and a start that is 4 m off. */
class TerrainAidsTest {
  private static final WavyGround ROUGH = new WavyGround(1, 5, 30, 0.04);
  private static final WavyGround HILLS = new WavyGround(2, 40, 200, 0.08);
  private static final Prior PRIOR = new Prior(new MapPoint(3, -2.6), 3, 0.02);
  private static final int CELLS = 12;

  private static Localizer start(AidKind aid, Optional<HeightMap> dem, PictureMap... pictures) {
    return new RobustFilter()
        .start(
            PRIOR,
            new AidMaps(Set.of(aid), dem, List.of(pictures)).with((point, distance) -> List.of()),
            Settings.DEFAULTS,
            (weights, random) -> new Systematic().resample(weights, Settings.DEFAULTS, random),
            new SplittableRandom(1));
  }

  private static Localizer onPicture(DoubleBinaryOperator picture, double azimuth) {
    return start(AidKind.RELIEF, Optional.empty(), new WavyGround.Lit(picture, azimuth));
  }

  private static Localizer onDem(AidKind aid, DoubleBinaryOperator heights, double resolution) {
    return start(aid, Optional.of(new WavyGround.Dem(heights, resolution)));
  }

  private static LocalRelief relief(
      DoubleBinaryOperator ground, double along, RandomGenerator noise) {
    float[][] planes = new float[3][CELLS * CELLS];
    for (int i = 0; i < CELLS * CELLS; i++) {
      double x = along + Math.floorDiv(i, CELLS) + 0.5;
      double y = CELLS / 2.0 - i % CELLS - 0.5;
      planes[0][i] =
          (float)
              (ground.applyAsDouble(x + 0.5, y)
                  - ground.applyAsDouble(x - 0.5, y)
                  + 0.02 * noise.nextGaussian());
      planes[1][i] =
          (float)
              (ground.applyAsDouble(x, y + 0.5)
                  - ground.applyAsDouble(x, y - 0.5)
                  + 0.02 * noise.nextGaussian());
      planes[2][i] = 0.02f;
    }
    return new LocalRelief(
        1,
        new FloatImage(CELLS, CELLS, planes[0]),
        new FloatImage(CELLS, CELLS, planes[1]),
        new FloatImage(CELLS, CELLS, planes[2]));
  }

  private static Frame frame(double step, double slope) {
    return new Frame(
        new Offset(1.021 * step, -0.021 * step),
        90,
        List.of(),
        List.of(),
        true,
        Optional.of(Frame.Tilt.on(new Offset(slope, 0))),
        0);
  }

  private static Estimate drive(Localizer filter, DoubleBinaryOperator ground, int metres) {
    RandomGenerator noise = new SplittableRandom(3);
    Estimate last = filter.update(frame(0, 0));
    for (int x = 2; x <= metres; x += 2) {
      double slope = ground.applyAsDouble(x + 0.5, 0) - ground.applyAsDouble(x - 0.5, 0);
      last =
          filter.update(frame(2, slope + 0.004 * noise.nextGaussian()), relief(ground, x, noise));
    }
    return last;
  }

  private static void assertHeld(Estimate last, int metres, double within) {
    MapPoint truth = new MapPoint(metres, 0);
    assertThat(last.error(truth)).isLessThan(within);
    assertThat(last.covers(truth)).isTrue();
    assertThat(IntegrityMonitor.riskOf(last, 10)).isLessThan(0.005);
  }

  private static void assertKnowinglyLost(Estimate last, int metres) {
    assertThat(IntegrityMonitor.riskOf(last, 10)).isGreaterThan(0.005);
    assertThat(last.covers(new MapPoint(metres, 0))).isTrue();
  }

  @Test
  void reliefHoldsTheRoverOnAPictureAndShowsItsMatch() {
    Localizer filter = onPicture(WavyGround.shading(ROUGH::height), 270);
    assertHeld(drive(filter, ROUGH::height, 200), 200, 0.8);
    assertThat(filter.reliefMatch().orElseThrow().lightAzimuth()).isCloseTo(-90, within(1e-6));
  }

  @Test
  void aLightThatIsGivenFromTheWrongSideIsFoundOut() {
    assertHeld(
        drive(onPicture(WavyGround.shading(ROUGH::height), 90), ROUGH::height, 200), 200, 0.8);
  }

  @Test
  void holesShadowsAndPatchesOfAlbedoDoNotMislead() {
    DoubleBinaryOperator clean = WavyGround.shading(ROUGH::height);
    DoubleBinaryOperator spoilt =
        (x, y) -> {
          double unshadowed =
              Math.sin(x / 13) * Math.cos(y / 9) > 0.7
                  ? Double.NaN
                  : clean.applyAsDouble(x, y) * (1 + 0.3 * Math.sin(x / 11));
          return x > 90 && x < 120 ? 0 : unshadowed;
        };
    assertHeld(drive(onPicture(spoilt, 270), ROUGH::height, 200), 200, 1.5);
  }

  @Test
  void aSeamIsFollowedOnToTheNextPicture() {
    DoubleBinaryOperator clean = WavyGround.shading(ROUGH::height);
    Estimate last =
        drive(
            onPicture((x, y) -> clean.applyAsDouble(x, x > 100 ? y - 6 : y), 270),
            ROUGH::height,
            220);
    assertThat(last.error(new MapPoint(220, 6))).isLessThan(1);
  }

  @Test
  void aPictureOfAnotherPlaceLeavesItKnowinglyLost() {
    WavyGround other = new WavyGround(7, 5, 30, 0.04);
    assertKnowinglyLost(
        drive(onPicture(WavyGround.shading(other::height), 270), ROUGH::height, 300), 300);
  }

  @Test
  void featurelessGroundGivesNoFix() {
    assertKnowinglyLost(
        drive(onPicture(WavyGround.shading(ROUGH::height), 270), (x, y) -> 0.1 * x, 300), 300);
  }

  @Test
  void repeatedGroundLeavesItAmbiguous() {
    DoubleBinaryOperator waves =
        (x, y) ->
            0.5 * ROUGH.height(x, 0) * Math.cos(0.9 * y)
                + 0.5 * ROUGH.height(x, 99) * Math.sin(0.9 * y);
    Estimate last = drive(onPicture(WavyGround.shading(waves), 270), waves, 60);
    assertThat(IntegrityMonitor.riskOf(last, 10)).isGreaterThan(0.005);
  }

  @Test
  void aViewThatIsRepeatedCountsOnce() {
    List<Double> bounds = new ArrayList<>();
    for (int repeats : new int[] {12, 200}) {
      Localizer filter = onPicture(WavyGround.shading(ROUGH::height), 270);
      drive(filter, ROUGH::height, 40);
      LocalRelief same = relief(ROUGH::height, 40, new SplittableRandom(4));
      IntStream.range(0, repeats).forEach(any -> filter.update(frame(0, 0), same));
      bounds.add(filter.update(frame(0, 0)).bound());
    }
    assertThat(bounds.get(1)).isEqualTo(bounds.get(0));
  }

  @Test
  void aFineDemServesInPlaceOfAPicture() {
    assertHeld(drive(onDem(AidKind.RELIEF, ROUGH::height, 1.5), ROUGH::height, 200), 200, 0.8);
  }

  @Test
  void tiltHoldsTheRoverOnHillsWhoseDemHasErrors() {
    WavyGround errors = new WavyGround(5, 15, 40, 0.015);
    Localizer filter = onDem(AidKind.TILT, (x, y) -> HILLS.height(x, y) + errors.height(x, y), 5);
    assertHeld(drive(filter, (x, y) -> HILLS.height(x, y) + 0.4 * ROUGH.height(x, y), 600), 600, 4);
  }

  @Test
  void tiltGainsNothingOnASlopeWhoseDemHasOnlyErrors() {
    WavyGround errors = new WavyGround(5, 15, 40, 0.03);
    Localizer filter = onDem(AidKind.TILT, (x, y) -> 0.1 * x + errors.height(x, y), 5);
    assertKnowinglyLost(drive(filter, (x, y) -> 0.1 * x + 0.4 * ROUGH.height(x, y), 600), 600);
  }

  @Test
  void aDemOfAnotherPlaceLeavesItKnowinglyLost() {
    WavyGround other = new WavyGround(8, 40, 200, 0.08);
    assertKnowinglyLost(drive(onDem(AidKind.TILT, other::height, 5), HILLS::height, 600), 600);
  }
}
