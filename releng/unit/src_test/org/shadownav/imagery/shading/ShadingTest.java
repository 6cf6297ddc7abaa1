package org.shadownav.imagery.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Crater;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;

class ShadingTest {
  private static final int SIDE = 512;

  /** Synthetic bowls, whose right half has another light and another gain. */
  private static FloatImage mosaic(double left, double right, double gain) {
    float[] pixels = new float[SIDE * SIDE];
    Arrays.fill(pixels, 0.5f);
    Random random = new Random(1);
    for (int crater = 0; crater < 900; crater++) {
      double x = SIDE * random.nextDouble();
      double y = SIDE * random.nextDouble();
      double radius = 4 + 6 * random.nextDouble();
      for (int i = Math.max(0, (int) (y - 25) * SIDE);
          i < Math.min(pixels.length, (y + 25) * SIDE);
          i++) {
        double across = (i % SIDE - x) / radius;
        double down = (i / SIDE - y) / radius;
        double light = Math.toRadians(i % SIDE < SIDE / 2 ? left : right);
        pixels[i] -=
            Math.abs(across) > 2.5
                ? 0
                : (float)
                    (0.25
                        * (across * Math.sin(light) - down * Math.cos(light))
                        * Math.exp(-1.5 * (across * across + down * down)));
      }
    }
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] *= (float) (i % SIDE < SIDE / 2 ? 1 : gain);
    }
    return new FloatImage(SIDE, SIDE, pixels);
  }

  @Test
  void aSeamDoesNotTurnTheLightAndADimPartIsRaised() {
    FloatImage tile = mosaic(80, 80, 0.04);
    assertThat(new Shading(tile).regional()).isEmpty();
    assertThat(new Shading(tile).single())
        .singleElement()
        .satisfies(light -> assertThat(light).isCloseTo(80, within(5.0)));
    FloatImage levelled = LightMap.levelled(tile);
    assertThat(levelled.get(100, 100)).isEqualTo(tile.get(100, 100));
    assertThat(levelled.get(400, 100) / tile.get(400, 100)).isBetween(7f, 8f);
  }

  @ParameterizedTest
  @ValueSource(doubles = {130, 170, 260})
  void eachPartHasItsOwnLight(double right) {
    Shading shading = new Shading(mosaic(80, right, 0.7));
    FloatImage lights =
        LightMap.of(
            shading,
            shading.regional().stream().collect(Collectors.toMap(light -> light, any -> List.of())),
            1);
    assertThat((double) LightMap.at(lights, 150, 250)).isCloseTo(80, within(6.0));
    assertThat((double) LightMap.at(lights, 360, 250)).isCloseTo(right, within(6.0));
  }

  @ParameterizedTest
  @CsvSource({"0,0.3,0", "25,0.01,0", "115,1,0.4", "90,3,-0.5"})
  void theStepAtAStraightSeamIsTakenOut(double degrees, double gain, double rise) {
    FloatImage whole = mosaic(80, 80, 1);
    float[] pixels = whole.toArray();
    double angle = Math.toRadians(degrees);
    for (int i = 0; i < pixels.length; i++) {
      double aside =
          (i % SIDE - 300) * Math.cos(angle) + (Math.floorDiv(i, SIDE) - 200) * Math.sin(angle);
      pixels[i] = Math.abs(aside) < 70 ? (float) (gain * pixels[i] + rise) : pixels[i];
    }

    float[] levelled = SeamLevelling.of(new FloatImage(SIDE, SIDE, pixels)).orElseThrow().toArray();
    assertThat(new PearsonsCorrelation().correlation(widened(levelled), widened(whole.toArray())))
        .isGreaterThan(0.95);
    assertThat(SeamLevelling.of(whole)).isEmpty();
  }

  private static double[] widened(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }

  @Test
  void whereACollarBlendsIntoTheGroundIsBlankToo() {
    float[] pixels = mosaic(80, 80, 1).toArray();
    IntStream.range(0, pixels.length)
        .forEach(
            i ->
                pixels[i] +=
                    (float) Math.min(1, Math.max(0, 104 - i % SIDE) / 4.0) * (-9999 - pixels[i]));
    Fillers fillers = Fillers.of(new FloatImage(SIDE, SIDE, pixels));

    assertThat(IntStream.range(0, pixels.length))
        .allMatch(
            i ->
                i % SIDE > 110
                    ? !fillers.spoil(pixels, i, SIDE)
                    : i % SIDE > 103 || fillers.spoil(pixels, i, SIDE));
  }

  @Test
  void anOppositeLightNeedsCratersOfItsOwn() {
    List<FoundCrater> onTheLeft =
        List.of(
            new FoundCrater(new Crater(new MapPoint(100, -100), 10, OptionalDouble.empty()), 0.9));
    FloatImage lights =
        LightMap.of(new Shading(mosaic(80, 260, 1)), Map.of(80.0, onTheLeft, 260.0, List.of()), 1);
    assertThat(lights.toArray()).containsOnly(80);
  }

  @Test
  void noiseInAShadowIsNotRaised() {
    Random random = new Random(1);
    float[] noise = new float[SIDE * SIDE];
    IntStream.range(0, noise.length)
        .forEach(
            i ->
                noise[i] =
                    (float) (0.01 + 0.002 * random.nextGaussian() + 0.001 * Math.sin(i % SIDE)));
    assertThat(new Shading(new FloatImage(SIDE, SIDE, noise)).gains().toArray()).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource({"65535,true", "-9999,true", "0,false", "255,true", "128,false"})
  void aWhiteCollarAndAValueFarFromTheGroundAreFillers(float collar, boolean filler) {
    float[] pixels = mosaic(80, 80, 1).toArray();
    IntStream.range(0, pixels.length)
        .forEach(i -> pixels[i] = i % SIDE < 300 ? collar : 255 * pixels[i]);
    assertThat(Fillers.of(new FloatImage(SIDE, SIDE, pixels)).values())
        .isEqualTo(filler ? List.of(collar) : List.of());
  }

  @Test
  void scatteredHotPixelsAreFillers() {
    float[] pixels = mosaic(80, 80, 1).toArray();
    IntStream.range(0, 50).forEach(i -> pixels[5003 * i] = 65535);
    assertThat(Fillers.of(new FloatImage(SIDE, SIDE, pixels)).values()).containsExactly(65535f);
  }

  @Test
  void aSmallInsetWhoseLightCrossesTheRestsGivesBothItsSides() {
    float[] pixels = mosaic(80, 80, 1).toArray();
    float[] inset = mosaic(170, 170, 1).toArray();
    IntStream.range(192, 320)
        .forEach(row -> System.arraycopy(inset, row * SIDE + 192, pixels, row * SIDE + 192, 128));
    List<Double> lights = new Shading(new FloatImage(SIDE, SIDE, pixels)).regional();

    assertThat(List.of(80, 170, 350))
        .allMatch(wanted -> lights.stream().anyMatch(light -> Shading.apart(light, wanted) < 12));
  }

  @Test
  void stripesInTwoDirectionsShowNoSideOfALight() {
    float[] stripes = new float[SIDE * SIDE];
    IntStream.range(0, stripes.length)
        .forEach(
            i ->
                stripes[i] =
                    (float)
                        (0.5
                            + 0.1
                                * Math.sin(
                                    (i % SIDE < 160 ? Math.floorDiv(i, SIDE) : i % SIDE)
                                        * Math.PI
                                        / 8)));
    Shading shading = new Shading(new FloatImage(SIDE, SIDE, stripes));

    assertThat(shading.regional()).isNotEmpty();
    assertThat(shading.isCertain()).isFalse();
  }
}
