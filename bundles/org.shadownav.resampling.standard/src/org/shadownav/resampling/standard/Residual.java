package org.shadownav.resampling.standard;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;

/** Gives each particle the whole copies that it is due, and draws the rest by what is left over. */
@Component
public final class Residual implements ResamplingStrategy {
  /** So that 49 weights of 1/49 are due one copy each, though the product falls just short. */
  private static final double ROUNDING = 1e-12;

  @Override
  public String id() {
    return "residual";
  }

  @Override
  public String label() {
    return "Residual resampling";
  }

  @Override
  public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
    int count = weights.length;
    int[] chosen = new int[count];
    double[] residuals = new double[count];
    int filled = 0;
    for (int i = 0; i < count; i++) {
      double due = count * weights[i];
      int copies = Math.min((int) (due + ROUNDING), count - filled);
      Arrays.fill(chosen, filled, filled + copies, i);
      filled += copies;
      residuals[i] = Math.max(0, due - copies);
    }
    int[] rest = Draws.independent(residuals, count - filled, random);
    System.arraycopy(rest, 0, chosen, filled, rest.length);
    return chosen;
  }
}
