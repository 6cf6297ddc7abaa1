package org.shadownav.plugins;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;

/** Calls into plug-ins, so that a fault of theirs is reported as theirs. */
public final class Guard {
  private Guard() {}

  /** Runs a plug-in's code, and names the plug-in if it throws. */
  public static <T> T call(Installed<?> installed, Supplier<T> code) {
    try {
      return code.get();
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw installed.fault(String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError e) {
      throw installed.fault("it failed with " + e);
    }
  }

  /** Resamples, and checks the answer. */
  public static int[] resample(
      Installed<ResamplingStrategy> installed,
      double[] weights,
      Settings settings,
      RandomGenerator random) {
    int count = weights.length;
    int[] chosen =
        call(installed, () -> installed.plugin().resample(weights, settings, random).clone());
    if (chosen.length != count) {
      throw installed.fault("it drew " + chosen.length + " particles; expected " + count);
    }
    for (int index : chosen) {
      if (index < 0 || index >= count) {
        throw installed.fault("it drew particle " + index + "; expected 0 to " + (count - 1));
      }
    }
    return chosen;
  }
}
