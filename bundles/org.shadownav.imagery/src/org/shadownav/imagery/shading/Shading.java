package org.shadownav.imagery.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.shadownav.api.FloatImage;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.SampleMean;

/**
 * What the shading of a tile says of its light, block by block, since a mosaic has several Suns.
 *
 * <p>Brightness varies most along the light, which gives its axis. Going with the light, a bowl is
 * first dark and then bright, so strong rises outnumber strong falls; that skewness gives its
 * sense. Each block counts once, whatever its contrast, so that neither a seam nor the brighter
 * part of a mosaic decides.
 */
public final class Shading {
  /** Pixels along a block. */
  public static final int BLOCK = 32;

  /** Blocks to each side that are judged together. */
  private static final int REACH = 2;

  /** NAC tiles have an anisotropy of 0.39 to 0.49, and a skewness of 0.25 to 0.36. */
  private static final double CLEAR_ANISOTROPY = 0.3;

  private static final double CLEAR_SKEWNESS = 0.18;

  /** A block's skewness is cut off here, and then varies by chance with this deviation. */
  private static final double MOST_SKEWNESS = 0.8;

  private static final double BY_CHANCE = 0.5;

  /** Degrees within which lights are one. */
  public static final double SAME_LIGHT = 25;

  /** A further light must be clear around so many blocks. */
  private static final int LEAST_BLOCKS = 8;

  /** The share of white to which dim ground is raised. */
  private static final double DIM = 0.15;

  final int columns;
  final int rows;
  private final FloatImage half;
  private final Moments[] blocks;

  /** Means of a block's gradients z, as complex numbers of unit power: of z², z³ and |z|² z. */
  private record Moments(Complex square, Complex cube, Complex skew, double level) {
    boolean isKnown() {
      return !Double.isNaN(level);
    }

    /** Along the way that a light from an azimuth goes. */
    double anisotropy(double azimuth) {
      return along(square, 2, azimuth);
    }

    double skewness(double azimuth) {
      double third = (along(cube, 3, azimuth) + 3 * along(skew, 1, azimuth)) / 4;
      return Math.max(-MOST_SKEWNESS, Math.min(MOST_SKEWNESS, third / Math.pow(0.75, 1.5)));
    }

    private static double along(Complex moment, int order, double azimuth) {
      double angle = order * Math.toRadians(azimuth + 90);
      return moment.getReal() * Math.cos(angle) + moment.getImaginary() * Math.sin(angle);
    }
  }

  /** The light of some blocks, in degrees clockwise from the tile's top to where it comes from. */
  private record Light(double azimuth, double anisotropy, double skewness, int blocks) {
    static Light of(List<Moments> blocks) {
      Complex sum = blocks.stream().map(Moments::square).reduce(Complex.ZERO, Complex::add);
      double azimuth = Math.toDegrees(sum.getArgument()) / 2 + 270;
      double skewness =
          blocks.stream().mapToDouble(block -> block.skewness(azimuth)).average().orElse(0);
      return new Light(
          (azimuth + (skewness < 0 ? 180 : 0)) % 360,
          sum.norm() / Math.max(1, blocks.size()),
          Math.abs(skewness),
          blocks.size());
    }

    boolean isClear() {
      return anisotropy > CLEAR_ANISOTROPY
          && skewness > Math.max(CLEAR_SKEWNESS, 1.7 * BY_CHANCE / Math.sqrt(blocks));
    }

    boolean isCertain() {
      return skewness > Math.max(CLEAR_SKEWNESS / 1.5, 3 * BY_CHANCE / Math.sqrt(blocks));
    }
  }

  public Shading(FloatImage tile) {
    half = Resampling.binned(tile, 2);
    columns = Math.max(1, Math.round((float) tile.width() / BLOCK));
    rows = Math.max(1, Math.round((float) tile.height() / BLOCK));
    blocks =
        IntStream.range(0, columns * rows)
            .mapToObj(i -> moments(half, i % columns, i / columns))
            .toArray(Moments[]::new);
  }

  /** The gradient along one axis by Scharr's operator, which favours no direction. */
  static double scharr(FloatImage image, int column, int row, int across, int down) {
    double falling = image.get(column + 1, row + 1) - image.get(column - 1, row - 1);
    double rising = image.get(column + 1, row - 1) - image.get(column - 1, row + 1);
    return 3 * (falling + (across - down) * rising)
        + 10 * (image.get(column + across, row + down) - image.get(column - across, row - down));
  }

  private static Moments moments(FloatImage half, int across, int down) {
    int side = BLOCK / 2;
    double[] sums = new double[8];
    int count = 0;
    for (int i = 0; i < side * side; i++) {
      int column = across * side + i % side;
      int row = down * side + i / side;
      double x = scharr(half, column, row, 1, 0);
      double y = scharr(half, column, row, 0, 1);
      double power = x * x + y * y;
      if (power > 0 && !Float.isNaN(half.get(column, row))) {
        count++;
        sums[0] += power;
        sums[1] += x * x - y * y;
        sums[2] += 2 * x * y;
        sums[3] += x * (x * x - 3 * y * y);
        sums[4] += y * (3 * x * x - y * y);
        sums[5] += power * x;
        sums[6] += power * y;
        sums[7] += half.get(column, row);
      }
    }
    double cubed = sums[0] * Math.sqrt(sums[0] / count);
    return new Moments(
        new Complex(sums[1] / sums[0], sums[2] / sums[0]),
        new Complex(sums[3] / cubed, sums[4] / cubed),
        new Complex(sums[5] / cubed, sums[6] / cubed),
        4 * count < side * side ? Double.NaN : sums[7] / count);
  }

  private List<Moments> around(int block, int reach) {
    List<Moments> near = new ArrayList<>();
    for (int row = Math.max(0, block / columns - reach);
        row <= Math.min(rows - 1, block / columns + reach);
        row++) {
      for (int column = Math.max(0, block % columns - reach);
          column <= Math.min(columns - 1, block % columns + reach);
          column++) {
        near.add(blocks[row * columns + column]);
      }
    }
    near.removeIf(moments -> !moments.isKnown());
    return near;
  }

  private Light whole() {
    return Light.of(around(0, columns + rows));
  }

  /** Whether it shows from which side any light comes. */
  public boolean isCertain() {
    return whole().isCertain() || clear().size() > 1;
  }

  /** The lights whose axis and side some parts show clearly. */
  private List<Double> clear() {
    return LightMap.clusters(
        IntStream.range(0, blocks.length)
            .filter(i -> blocks[i].isKnown())
            .mapToObj(i -> Light.of(around(i, REACH)))
            .filter(Light::isClear)
            .mapToDouble(Light::azimuth)
            .toArray(),
        LEAST_BLOCKS);
  }

  /** The azimuths of the lights of its parts, if it has several. */
  public List<Double> regional() {
    List<Double> found = clear();
    List<Double> across = across(found.size() > 1 ? found : List.of(whole().azimuth()));
    return found.size() < 2 && across.isEmpty()
        ? List.of()
        : Stream.concat((found.size() > 1 ? found : single()).stream(), across.stream()).toList();
  }

  /**
   * A small part shows its light's axis, if that crosses some others, but not its side. This gives
   * both.
   */
  private List<Double> across(List<Double> known) {
    double[] axes =
        IntStream.range(0, blocks.length)
            .filter(i -> blocks[i].isKnown())
            .mapToObj(i -> Light.of(around(i, 1)))
            .filter(
                light -> light.anisotropy() > CLEAR_ANISOTROPY && light.blocks() > LEAST_BLOCKS / 2)
            .mapToDouble(light -> 2 * light.azimuth() % 360)
            .filter(
                doubled ->
                    known.stream().allMatch(other -> apart(doubled, 2 * other) > 4 * SAME_LIGHT))
            .toArray();
    return LightMap.clusters(axes, LEAST_BLOCKS / 2.0).stream()
        .limit(1)
        .flatMap(doubled -> Stream.of(doubled / 2, doubled / 2 + 180))
        .toList();
  }

  /** If it has one light: its azimuth, and then the opposite if the side is in doubt. */
  public List<Double> single() {
    Light light = whole();
    // Knife-edged rims reverse the skewness at the finest scale, so the next one must agree.
    return light.isCertain()
            && apart(light.azimuth(), new Shading(half).whole().azimuth()) < SAME_LIGHT
        ? List.of(light.azimuth())
        : List.of(light.azimuth(), (light.azimuth() + 180) % 360);
  }

  /** Whether it has one light, which surely comes from the other side than an azimuth. */
  public boolean contradicts(double azimuth) {
    return single().stream().allMatch(own -> apart(own, azimuth) > 180 - SAME_LIGHT);
  }

  /** Degrees between two azimuths. */
  public static double apart(double one, double other) {
    return Math.abs(Math.IEEEremainder(one - other, 360));
  }

  /**
   * How well a block fits a light from an azimuth: about 0.8 if it does, and 0.1 for the opposite.
   */
  double fit(int block, double azimuth) {
    return blocks[block].isKnown()
        ? blocks[block].anisotropy(azimuth) + blocks[block].skewness(azimuth)
        : 0;
  }

  /**
   * The mean anisotropy along each block's light. Relief under a low Sun gives 0.5, and noise 0.
   */
  public double anisotropy(FloatImage lights) {
    return IntStream.range(0, blocks.length)
        .filter(i -> blocks[i].isKnown())
        .mapToDouble(i -> blocks[i].anisotropy(lights.get(i % columns, i / columns)))
        .average()
        .orElse(Double.NaN);
  }

  /**
   * For each block, the factor that raises it out of the dark, if it is dim and yet shows relief.
   */
  public FloatImage gains() {
    float[] gains = new float[blocks.length];
    for (int i = 0; i < gains.length; i++) {
      List<Moments> near = around(i, REACH);
      List<Moments> dim = near.stream().filter(block -> block.level() < DIM).toList();
      gains[i] = 1;
      // Noise in a shadow has no direction, and a camera's stripes have no skewness.
      if (2 * dim.size() > near.size() && blocks[i].level() < DIM) {
        Light light = Light.of(dim);
        boolean relief =
            light.anisotropy() > CLEAR_ANISOTROPY
                && SampleMean.of(dim, block -> Math.abs(block.skewness(light.azimuth()))).value()
                    > CLEAR_SKEWNESS * 1.5;
        gains[i] =
            relief
                ? (float) (DIM / Math.max(1e-4, Percentiles.of(dim, Moments::level).median()))
                : 1;
      }
    }
    return new FloatImage(columns, rows, gains);
  }
}
