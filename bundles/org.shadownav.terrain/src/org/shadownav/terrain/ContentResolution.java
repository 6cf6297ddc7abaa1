package org.shadownav.terrain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.shadownav.api.Grid;
import org.shadownav.api.Window;

/**
 * What a DEM resolves, measured from the heights in its middle. A file that has been resampled to
 * finer cells holds no more detail than its source, and two signs give the source's cell away:
 * interpolation leaves a pattern that repeats once in each source cell, and smooth kernels cut off
 * the power law that the spectrum of natural ground follows.
 *
 * @param metres the spacing of independent heights, which is never less than a cell
 * @param showsRelief false for ground too smooth to hold any crater, such as a plane
 */
public record ContentResolution(double metres, boolean showsRelief) {
  /** Cells on each side of the square that is examined, and the fewest that say anything. */
  private static final int MOST_CELLS = 512;

  private static final int FEWEST_CELLS = 64;

  /** Rows, and as many columns, that are examined. */
  private static final int LINES = 48;

  /** Differences up to this order reveal interpolation by cubics and anything simpler. */
  private static final int HIGHEST_ORDER = 4;

  /**
   * The share by which the differences must vary periodically. Warping to cells of about the same
   * size leaves a moiré of up to 0.44.
   */
  private static final double PERIODIC = 0.48;

  /** The exponent of the power spectrum of lunar heights, as measured on LOLA DEMs. */
  private static final double SPECTRAL_SLOPE = 3.3;

  /** The spectrum has ended where it falls to this share of that power law. */
  private static final double CUT_OFF = 1.0 / 6;

  /** The source's cell over the wavelength at that point, for cubic and Lanczos kernels. */
  private static final double CELL_PER_WAVELENGTH = 0.7;

  /** The least median change of gradient from one height to the next on cratered ground. */
  private static final double LEAST_RELIEF = 2e-4;

  static ContentResolution of(Terrain dem) {
    Grid grid = dem.grid();
    int side = Integer.highestOneBit(Math.min(MOST_CELLS, Math.min(grid.columns(), grid.rows())));
    if (side < FEWEST_CELLS || dem.isSynthetic()) {
      return new ContentResolution(dem.resolution(), true);
    }
    float[] heights =
        dem.read(new Window((grid.columns() - side) / 2, (grid.rows() - side) / 2, side, side, 1));
    List<double[]> rows = lines(heights, side, side, 1);
    List<double[]> columns = lines(heights, side, 1, side);
    List<double[]> both = Stream.concat(rows.stream(), columns.stream()).toList();
    double source =
        period(rows, columns, side).stream()
            .filter(found -> isSmoothWithin(both, (int) Math.round(found)))
            .findFirst()
            .orElseGet(() -> Math.max(1, cutOff(both, side)));
    double cells = isNatural(both, (int) Math.round(source), side) ? source : 1;
    // Sources tend to have round cell sizes.
    double metres =
        cells == 1
            ? dem.resolution()
            : new BigDecimal(cells * dem.resolution()).round(new MathContext(2)).doubleValue();
    return new ContentResolution(
        Math.max(metres, dem.resolution()),
        !(bend(both, (int) Math.round(cells)) < LEAST_RELIEF * metres));
  }

  private static List<double[]> lines(float[] heights, int side, int between, int along) {
    return IntStream.range(0, LINES)
        .map(line -> line * side / LINES)
        .mapToObj(
            line ->
                IntStream.range(0, side)
                    .mapToDouble(i -> heights[line * between + i * along])
                    .toArray())
        .toList();
  }

  private static double[] difference(double[] line, int order, int lag) {
    double[] lower = order == 1 ? line : difference(line, order - 1, lag);
    return IntStream.range(lag, lower.length).mapToDouble(i -> lower[i] - lower[i - lag]).toArray();
  }

  /**
   * Whether relief grows with scale from so many cells up, as it does on natural ground. Artificial
   * ground, such as a sum of waves, can show either sign without having been resampled.
   */
  private static boolean isNatural(List<double[]> lines, int cells, int side) {
    return IntStream.of(cells, 2 * cells, 4 * cells)
        .filter(lag -> lag == cells || 6 * lag < side)
        .mapToDouble(lag -> meanBend(lines, 2 * lag) / meanBend(lines, lag))
        .allMatch(growth -> growth > 1.7 && growth < 3.7);
  }

  /**
   * A warp to cells of about the same size leaves a slow moiré, within which the ground is as rough
   * as ever.
   */
  private static boolean isSmoothWithin(List<double[]> lines, int cells) {
    return cells < 6 || bend(lines, 1) < Math.pow(cells, -1.65) * bend(lines, cells);
  }

  private static DoubleStream bends(List<double[]> lines, int lag) {
    return lines.stream()
        .flatMapToDouble(line -> Arrays.stream(difference(line, 2, lag)))
        .filter(Double::isFinite)
        .map(Math::abs);
  }

  private static double meanBend(List<double[]> lines, int lag) {
    return bends(lines, lag).average().orElse(Double.NaN);
  }

  /** The median size of the second differences; NaN on unknown ground. */
  private static double bend(List<double[]> lines, int lag) {
    return StatUtils.percentile(bends(lines, lag).toArray(), 50);
  }

  /** The cells after which the size of the differences repeats, along both axes. */
  private static OptionalDouble period(List<double[]> rows, List<double[]> columns, int side) {
    for (int order = 1; order <= HIGHEST_ORDER; order++) {
      double[] across = modulation(rows, order, side);
      double[] down = modulation(columns, order, side);
      int length = across.length - 1;
      // At least eight periods, so that a few landforms cannot pass for a pattern.
      for (int i = 8 * 2 * length / side; i <= length; i++) {
        if (Math.min(across[i], down[i]) > PERIODIC
            && isPeak(across, i)
            && isNarrow(across, i, 8 * length / side)) {
          return OptionalDouble.of(2.0 * length / i);
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static boolean isPeak(double[] values, int at) {
    return values[at] >= values[at - 1]
        && values[at] >= values[Math.min(values.length - 1, at + 1)];
  }

  /** A lone cliff or pit varies at all frequencies alike. */
  private static boolean isNarrow(double[] values, int at, int width) {
    return IntStream.range(at - width, at - width / 2).allMatch(i -> values[i] < values[at] / 2);
  }

  /**
   * The depth to which the mean size of the differences varies, from frequency 0 to that of two
   * cells.
   */
  private static double[] modulation(List<double[]> lines, int order, int side) {
    List<double[]> differences = lines.stream().map(line -> difference(line, order, 1)).toList();
    double[] sizes =
        IntStream.range(0, side - order)
            .mapToDouble(
                i ->
                    differences.stream()
                        .mapToDouble(line -> Math.abs(line[i]))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
            .toArray();
    double mean = Arrays.stream(sizes).filter(Double::isFinite).average().orElse(0);
    double[] padded = new double[8 * side];
    for (int i = 0; i < sizes.length; i++) {
      padded[i] = mean > 0 && Double.isFinite(sizes[i]) ? (sizes[i] / mean - 1) / sizes.length : 0;
    }
    return Arrays.stream(power(padded)).map(Math::sqrt).toArray();
  }

  /** The source's cell, in this DEM's cells, by where its spectrum ends; 1 if it does not end. */
  private static double cutOff(List<double[]> lines, int side) {
    double[] whitened = new double[side / 2 + 1];
    for (double[] line : lines) {
      double[] bends = difference(line, 2, 1);
      double[] tapered = new double[side];
      for (int i = 0; i < bends.length; i++) {
        tapered[i] =
            Double.isFinite(bends[i]) ? bends[i] * Math.pow(Math.sin(Math.PI * i / side), 2) : 0;
      }
      double[] power = power(tapered);
      for (int k = 1; k < power.length; k++) {
        whitened[k] +=
            power[k] * Math.pow(k, SPECTRAL_SLOPE) / Math.pow(Math.sin(Math.PI * k / side), 4);
      }
    }
    for (double k = 16; k <= side / 2.0; k *= 1.03) {
      double before = level(whitened, k / 3, k / 1.6);
      if (level(whitened, 0.93 * k, 1.07 * k) < CUT_OFF * before) {
        return CELL_PER_WAVELENGTH * side / k;
      }
    }
    return 1;
  }

  private static double level(double[] spectrum, double from, double to) {
    return Math.exp(
        IntStream.rangeClosed((int) from, Math.min(spectrum.length - 1, (int) to))
            .mapToDouble(k -> Math.log(spectrum[k]))
            .average()
            .orElseThrow());
  }

  /** The power spectrum of a number of samples that is a power of two, by a radix-2 transform. */
  private static double[] power(double[] samples) {
    int size = samples.length;
    double[] real = new double[size];
    double[] imaginary = new double[size];
    Arrays.setAll(
        real, i -> samples[Integer.reverse(i) >>> Integer.numberOfLeadingZeros(size) + 1]);
    for (int half = 1; half < size; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = Math.sin(Math.PI * k / half);
        for (int i = k; i < size; i += 2 * half) {
          double re = real[i + half] * cos + imaginary[i + half] * sin;
          double im = imaginary[i + half] * cos - real[i + half] * sin;
          real[i + half] = real[i] - re;
          imaginary[i + half] = imaginary[i] - im;
          real[i] += re;
          imaginary[i] += im;
        }
      }
    }
    return IntStream.rangeClosed(0, size / 2)
        .mapToDouble(k -> real[k] * real[k] + imaginary[k] * imaginary[k])
        .toArray();
  }
}
