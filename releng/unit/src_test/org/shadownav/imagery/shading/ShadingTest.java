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
    assertThat(Stretch.fillersOf(pixels)).isEqualTo(filler ? List.of(collar) : List.of());
  }
}
