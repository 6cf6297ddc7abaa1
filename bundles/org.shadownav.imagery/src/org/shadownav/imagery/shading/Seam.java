package org.shadownav.imagery.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.base.statistics.LeastSquares;

/**
 * A straight, sharp step in a tile's brightness, as between two pictures of a mosaic. No ground on
 * the Moon has one so long. Steep gradients vote for lines by Hough's method, and each leading line
 * is then followed.
 *
 * @param cos with the sine, the direction in which brightness rises
 * @param offset pixels in that direction from the tile's corner
 */
record Seam(double cos, double sin, double offset) {
  /** Pixels to each side within which the two pictures may be mixed. */
  static final double HALF_WIDTH = 1.5;

  /** A seam shows its step at this share of the points along so many pixels. */
  private static final double LEAST_SHARE = 0.7;

  private static final int LEAST_LENGTH = 128;

  /** A steep gradient is so many times the mean of its block. */
  private static final double STEEP = 2.5;

  /** Degrees by which a gradient may differ from its line's normal, and pixels in a bin. */
  private static final int SCATTER = 15;

  private static final int BIN = 4;
  private static final int LINES_TRIED = 24;

  private static final double[] COSINES =
      IntStream.range(0, 360).mapToDouble(degrees -> Math.cos(Math.toRadians(degrees))).toArray();

  private record Gradient(double x, double y, int degrees) {}

  /** Pixels from it, and positive on its brighter side. */
  double distance(double x, double y) {
    return cos * x + sin * y - offset;
  }

  static List<Seam> allIn(FloatImage tile) {
    List<Gradient> steep = steepGradients(tile);
    int reach = (int) Math.hypot(tile.width(), tile.height()) / BIN + 1;
    int[] votes = new int[360 * 2 * reach];
    steep.forEach(gradient -> vote(votes, gradient, 1));
    List<Seam> seams = new ArrayList<>();
    for (int tried = 0; tried < LINES_TRIED; tried++) {
      int best = 0;
      for (int i = 0; i < votes.length; i++) {
        best = votes[i] > votes[best] ? i : best;
      }
      if (votes[best] < LEAST_LENGTH / 2) {
        break;
      }
      double angle = Math.toRadians(Math.floorDiv(best, 2 * reach));
      Seam coarse =
          new Seam(Math.cos(angle), Math.sin(angle), BIN * (best % (2 * reach) - reach + 0.5));
      Seam line =
          coarse
              .fitted(steep, BIN)
              .fitted(steep, BIN / 2.0)
              .fitted(steep, HALF_WIDTH)
              .fitted(steep, HALF_WIDTH);
      if (line.isShownBy(tile) && seams.stream().noneMatch(known -> known.isSame(line, tile))) {
        seams.add(line);
      }
      Predicate<Gradient> spent =
          gradient -> coarse.holds(gradient, BIN / 2.0) || line.holds(gradient, BIN / 2.0);
      steep.stream().filter(spent).forEach(gradient -> vote(votes, gradient, -1));
      steep.removeIf(spent);
    }
    return seams;
  }

  private static List<Gradient> steepGradients(FloatImage tile) {
    List<Gradient> steep = new ArrayList<>();
    int side = Shading.BLOCK / 2;
    double[] across = new double[side * side];
    double[] down = new double[side * side];
    double[] sizes = new double[side * side];
    for (int top = 0; top < tile.height(); top += side) {
      for (int left = 0; left < tile.width(); left += side) {
        double sum = 0;
        int known = 0;
        for (int i = 0; i < sizes.length; i++) {
          across[i] = Shading.scharr(tile, left + i % side, top + i / side, 1, 0);
          down[i] = Shading.scharr(tile, left + i % side, top + i / side, 0, 1);
          sizes[i] = Math.sqrt(across[i] * across[i] + down[i] * down[i]);
          sum += Double.isNaN(sizes[i]) ? 0 : sizes[i];
          known += Double.isNaN(sizes[i]) ? 0 : 1;
        }
        for (int i = 0; i < sizes.length; i++) {
          if (sizes[i] > STEEP * sum / known) {
            steep.add(
                new Gradient(
                    left + i % side + 0.5,
                    top + Math.floorDiv(i, side) + 0.5,
                    (int) Math.round(Math.toDegrees(Math.atan2(down[i], across[i])))));
          }
        }
      }
    }
    return steep;
  }

  private static void vote(int[] votes, Gradient gradient, int count) {
    int bins = votes.length / 360;
    for (int turn = -SCATTER; turn <= SCATTER; turn++) {
      int degrees = Math.floorMod(gradient.degrees() + turn, 360);
      double offset =
          COSINES[degrees] * gradient.x() + COSINES[(degrees + 270) % 360] * gradient.y();
      votes[degrees * bins + bins / 2 + (int) Math.floor(offset / BIN)] += count;
    }
  }

  private boolean holds(Gradient gradient, double pixels) {
    return Math.abs(distance(gradient.x(), gradient.y())) <= pixels
        && Shading.apart(gradient.degrees(), Math.toDegrees(Math.atan2(sin, cos))) <= 2 * SCATTER;
  }

  /** The line through the gradients that are within some pixels of this one. */
  private Seam fitted(List<Gradient> steep, double pixels) {
    List<Gradient> near = steep.stream().filter(gradient -> holds(gradient, pixels)).toList();
    if (near.size() < LEAST_LENGTH / 4) {
      return this;
    }
    LeastSquares fit = new LeastSquares(2);
    near.forEach(
        on -> fit.add(new double[] {1, cos * on.y() - sin * on.x()}, distance(on.x(), on.y()), 1));
    double[] line = fit.solve();
    double norm = Math.hypot(1, line[1]);
    return new Seam(
        (cos + line[1] * sin) / norm, (sin - line[1] * cos) / norm, (offset + line[0]) / norm);
  }

  /** Whether, along a long stretch, brightness rises across it by more than it varies beside it. */
  private boolean isShownBy(FloatImage tile) {
    int reach = (int) Math.hypot(tile.width(), tile.height());
    int[] shown = new int[2 * reach + 1];
    for (int i = 1; i < shown.length; i++) {
      int along = i - reach;
      double rise = at(tile, along, HALF_WIDTH) - at(tile, along, -HALF_WIDTH);
      // A dropped line, or a gap between two pictures, is narrower than that.
      double steepest =
          Math.max(rise, at(tile, along, HALF_WIDTH / 2) - at(tile, along, -HALF_WIDTH / 2));
      double beside =
          Math.abs(at(tile, along, 4 * HALF_WIDTH) - at(tile, along, 2 * HALF_WIDTH))
              + Math.abs(at(tile, along, -4 * HALF_WIDTH) - at(tile, along, -2 * HALF_WIDTH));
      shown[i] = shown[i - 1] + (steepest > beside ? 1 : 0);
    }
    return IntStream.range(LEAST_LENGTH, shown.length)
        .anyMatch(i -> shown[i] - shown[i - LEAST_LENGTH] >= LEAST_SHARE * LEAST_LENGTH);
  }

  private float at(FloatImage tile, double along, double aside) {
    return tile.get(
        (int) Math.floor(cos * (offset + aside) - sin * along),
        (int) Math.floor(sin * (offset + aside) + cos * along));
  }

  /** Whichever side of each is the brighter. */
  private boolean isSame(Seam other, FloatImage tile) {
    double sign = Math.signum(cos * other.cos + sin * other.sin);
    return IntStream.range(0, 4)
        .allMatch(
            corner -> {
              double x = corner % 2 * tile.width();
              double y = Math.floorDiv(corner, 2) * tile.height();
              return Math.abs(distance(x, y) - sign * other.distance(x, y)) < 2 * HALF_WIDTH;
            });
  }
}
