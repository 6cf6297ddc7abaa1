package org.shadownav.detector.disparity;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;

/** Scans each column upwards for a fall in disparity that level ground does not explain. */
@Component
public final class DisparityDetector implements CraterDetector {
  private static final Setting<Double> JUMP =
      Setting.number("jump", "Least jump", 1.3, 0.1, 20)
          .unit("px")
          .advice("The fall in disparity, beyond that of level ground, that makes an edge.");

  /** A matcher spreads a jump over about so many rows. */
  private static final int SPREAD = 4;

  /** A hole of more rows is not bridged. */
  private static final int WIDEST_HOLE = 30;

  @Override
  public String id() {
    return "disparity";
  }

  @Override
  public String label() {
    return "Disparity discontinuities";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(JUMP);
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
    double perRow = pair.camera().groundDisparity(1) - pair.camera().groundDisparity(0);
    double jump = settings.get(JUMP);
    List<Pixel> edges = new ArrayList<>();
    int[] rows = new int[disparity.height()];
    double[] excess = new double[disparity.height()];
    for (int column = 0; column < disparity.width(); column++) {
      int count = 0;
      for (int row = disparity.height() - 1; row >= 0; row--) {
        float value = smoothed(disparity, column, row);
        if (!Float.isNaN(value)) {
          rows[count] = row;
          excess[count++] = value - perRow * row;
        }
      }
      for (int i = SPREAD; i + 2 * SPREAD < count; i++) {
        // The ground must be steady before the jump, and stay away after it: else it is a mismatch.
        if (excess[i] - excess[i + SPREAD] > jump
            && Math.abs(excess[i - SPREAD] - excess[i]) < jump
            && excess[i - SPREAD] - excess[i + 2 * SPREAD] > jump
            && rows[i] - rows[i + SPREAD] < WIDEST_HOLE) {
          edges.add(new Pixel(column, rows[steepest(excess, i)]));
          i += 2 * SPREAD;
        }
      }
    }
    return edges;
  }

  /** The median of three along a row, as rims run across the picture and mismatches do not. */
  private static float smoothed(FloatImage disparity, int column, int row) {
    float left = disparity.get(column - SPREAD, row);
    float middle = disparity.get(column, row);
    float right = disparity.get(column + SPREAD, row);
    float low = left < right ? left : right;
    float high = left < right ? right : left;
    if (middle < low) {
      return low;
    }
    return middle > high ? high : middle;
  }

  private static int steepest(double[] excess, int from) {
    int best = from;
    for (int i = from + 1; i <= from + SPREAD; i++) {
      best = excess[i] - excess[i + 1] > excess[best] - excess[best + 1] ? i : best;
    }
    return best;
  }
}
