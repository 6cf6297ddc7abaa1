package org.shadownav.plugins;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.Grid;
import org.shadownav.api.LayerSite;
import org.shadownav.api.MapLayer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.OrbitalImage;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoMatcher;
import org.shadownav.api.StereoPair;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;

/** Calls into plug-ins, so that a fault of theirs is reported as theirs, and a hang ends. */
public final class PluginGuard {
  /**
   * Opening or reading a DEM, or searching a tile, may take so many times as long as another call.
   */
  static final int FOR_FILES = 4;

  private PluginGuard() {}

  /** Runs a plug-in's code, and names the plug-in if it throws or hangs. */
  public static <T> T call(InstalledPlugin<?> installed, Supplier<T> code) {
    return call(installed, 1, code);
  }

  /** As {@link #call}, for work that may rightly take any time, and that the user can cancel. */
  public static <T> T patiently(InstalledPlugin<?> installed, Supplier<T> code) {
    return call(installed, 100_000, code);
  }

  /** As {@link #call}, for long work that is waited for as long as it reports progress. */
  static <T> T reporting(
      InstalledPlugin<?> installed, Progress progress, Function<DoubleConsumer, T> code) {
    AtomicBoolean heard = new AtomicBoolean();
    return call(
        installed,
        FOR_FILES,
        () -> heard.getAndSet(false),
        () ->
            code.apply(
                share -> {
                  heard.set(true);
                  progress.reached(share);
                }));
  }

  static <T> T call(InstalledPlugin<?> installed, int multiple, Supplier<T> code) {
    return call(installed, multiple, () -> false, code);
  }

  private static <T> T call(
      InstalledPlugin<?> installed, int multiple, BooleanSupplier progressed, Supplier<T> code) {
    PluginRevision revision = installed.revision();
    requireAnswering(installed);
    try {
      return PluginThreads.call(
          revision.patience().multipliedBy(multiple),
          revision.hung(),
          progressed,
          () -> whileLoaded(installed, code));
    } catch (PluginThreads.Failure e) {
      throw blame(installed, String.valueOf(e.getMessage()), e.getCause());
    }
  }

  /** As {@link #call}, but within {@link PluginWatchdog#run} it stays on this thread. */
  static <T> T directly(InstalledPlugin<?> installed, Supplier<T> code) {
    if (!PluginWatchdog.isWatching()) {
      return call(installed, code);
    }
    requireAnswering(installed);
    try {
      return PluginWatchdog.timed(installed, code);
    } catch (Exception | Error e) {
      throw blame(installed, PluginThreads.describe(e), e);
    }
  }

  private static void requireAnswering(InstalledPlugin<?> installed) {
    if (installed.revision().hung().get() > 0) {
      throw installed.fault("it is still stuck in an earlier call that gave no answer");
    }
  }

  private static <T> T whileLoaded(InstalledPlugin<?> installed, Supplier<T> code) {
    installed.enter();
    try {
      return code.get();
    } finally {
      installed.revision().leave();
    }
  }

  /** The complaint about what a plug-in threw outside any call of this guard's. */
  public static InputException blame(InstalledPlugin<?> installed, Throwable thrown) {
    return installed.fault(PluginThreads.describe(thrown));
  }

  private static RuntimeException blame(
      InstalledPlugin<?> installed, String cause, @Nullable Throwable thrown) {
    if (thrown instanceof InputException input) {
      return input;
    }
    if (thrown instanceof CancellationException cancelled) {
      return cancelled;
    }
    return installed.fault(cause).because(thrown);
  }

  /** Resamples, and checks the answer. */
  public static int[] resample(
      InstalledPlugin<ResamplingStrategy> installed,
      double[] weights,
      Settings settings,
      RandomGenerator random) {
    int count = weights.length;
    Supplier<int[]> draw =
        () ->
            InstalledPlugin.given(installed.plugin().resample(weights, settings, random), "draw")
                .clone();
    int[] chosen = directly(installed, draw);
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

  /** Matches a pair, and checks the answer. */
  public static FloatImage match(
      InstalledPlugin<StereoMatcher> installed, StereoPair pair, Settings settings) {
    FloatImage disparity =
        call(
            installed,
            () -> InstalledPlugin.given(installed.plugin().match(pair, settings), "disparity"));
    if (disparity.width() != pair.left().width() || disparity.height() != pair.left().height()) {
      throw installed.fault(
          "its disparity is "
              + disparity.width()
              + " by "
              + disparity.height()
              + " pixels; expected the size of the pair");
    }
    if (hasInfinity(disparity.toArray())) {
      throw installed.fault("it gave an infinite disparity; expected NaN where there is no match");
    }
    return disparity;
  }

  static boolean hasInfinity(float[] values) {
    for (float value : values) {
      if (Float.isInfinite(value)) {
        return true;
      }
    }
    return false;
  }

  /** Searches a tile of an orbital picture, and checks the answer. */
  public static List<FoundCrater> find(
      InstalledPlugin<CraterFinder> installed, OrbitalImage image, Settings settings) {
    List<FoundCrater> craters =
        call(
            installed,
            FOR_FILES,
            () ->
                InstalledPlugin.given(installed.plugin().find(image, settings), "list of craters")
                    .stream()
                    .map(found -> InstalledPlugin.given(found, "crater"))
                    .toList());
    MapPoint corner = image.pointAt(image.brightness().width(), image.brightness().height());
    for (FoundCrater found : craters) {
      MapPoint centre =
          InstalledPlugin.given(InstalledPlugin.given(found.crater(), "crater").centre(), "centre");
      if (centre.x() < 0 || centre.x() > corner.x() || centre.y() > 0 || centre.y() < corner.y()) {
        throw installed.fault(
            Text.format(
                "it gave a crater at x = %.1f, y = %.1f, which is outside the picture; expected x"
                    + " from 0 to %.1f and y from %.1f to 0",
                centre.x(), centre.y(), corner.x(), corner.y()));
      }
    }
    return craters;
  }

  /** Computes a layer, and checks the answer. */
  public static float[] read(
      InstalledPlugin<MapLayer> installed,
      LayerSite site,
      Grid cells,
      Settings settings,
      Progress progress) {
    FloatImage values =
        reporting(
            installed,
            progress,
            heard ->
                InstalledPlugin.given(
                    installed.plugin().read(site, cells, settings, heard), "values"));
    if (values.width() != cells.columns() || values.height() != cells.rows()) {
      throw installed.fault(
          Text.format(
              "it gave %d by %d values; expected %d by %d",
              values.width(), values.height(), cells.columns(), cells.rows()));
    }
    float[] all = values.toArray();
    if (hasInfinity(all)) {
      throw installed.fault("it gave an infinite value; expected NaN where a value is unknown");
    }
    return all;
  }

  /** Opens terrain whose every answer is checked. Its plug-in stays loaded until it is closed. */
  public static ElevationModel open(
      InstalledPlugin<MapSource> installed, String location, Settings settings) throws IOException {
    return GuardedModel.open(installed, location, settings);
  }
}
