package org.shadownav.plugins;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.shadownav.api.Crater;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;

/** A plug-in's terrain. All but its heights is asked once. */
public final class GuardedModel implements ElevationModel {
  private final InstalledPlugin<MapSource> source;
  private final ElevationModel model;
  private final Grid grid;
  private final Projection projection;
  private final boolean synthetic;
  private final List<String> notes;
  private final AtomicBoolean open = new AtomicBoolean(true);

  private interface Reading<T> {
    T get() throws IOException;
  }

  private GuardedModel(InstalledPlugin<MapSource> source, ElevationModel model) {
    this.source = source;
    this.model = model;
    grid = InstalledPlugin.given(model.grid(), "grid");
    projection = InstalledPlugin.given(model.projection(), "projection");
    synthetic = model.isSynthetic();
    notes = List.copyOf(InstalledPlugin.given(model.notes(), "list of notes"));
    MapPoint middle = grid.centreOf(grid.columns() / 2, grid.rows() / 2);
    double scale = projection.scaleAt(middle);
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new IllegalArgumentException(
          "its projection's scale is " + scale + "; expected more than 0");
    }
    InstalledPlugin.given(
        projection.toMap(InstalledPlugin.given(projection.toPlace(middle), "place")), "point");
    source.revision().enter();
  }

  static ElevationModel open(InstalledPlugin<MapSource> source, String location, Settings settings)
      throws IOException {
    return open(source, location, settings, Progress.SILENT);
  }

  /**
   * As {@link PluginGuard#open}. A source that converts files may take any time, and reports it.
   */
  public static ElevationModel open(
      InstalledPlugin<MapSource> source, String location, Settings settings, Progress progress)
      throws IOException {
    return opened(source, progress, heard -> () -> source.plugin().open(location, settings, heard));
  }

  /** The same for a raster that holds no heights. */
  public static ElevationModel openValues(
      InstalledPlugin<MapSource> source, String location, Settings settings, Progress progress)
      throws IOException {
    return opened(
        source, progress, heard -> () -> source.plugin().openValues(location, settings, heard));
  }

  private static ElevationModel opened(
      InstalledPlugin<MapSource> source,
      Progress progress,
      Function<DoubleConsumer, Reading<ElevationModel>> opening)
      throws IOException {
    return PluginGuard.reporting(
            source,
            progress,
            heard ->
                attempt(
                    () ->
                        guard(
                            source, InstalledPlugin.given(opening.apply(heard).get(), "terrain"))))
        .get();
  }

  private static ElevationModel guard(InstalledPlugin<MapSource> source, ElevationModel model)
      throws IOException {
    try {
      return new GuardedModel(source, model);
    } catch (RuntimeException e) {
      model.close();
      throw e;
    }
  }

  private static <T> T read(InstalledPlugin<MapSource> source, Reading<T> code) throws IOException {
    return PluginGuard.call(source, PluginGuard.FOR_FILES, () -> attempt(code)).get();
  }

  /** Carries an IOException past the guard: it is a fault of the file, not of the plug-in. */
  private static <T> Reading<T> attempt(Reading<T> code) {
    try {
      T value = code.get();
      return () -> value;
    } catch (IOException e) {
      return () -> {
        throw e;
      };
    }
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public Projection projection() {
    return projection;
  }

  @Override
  public boolean isSynthetic() {
    return synthetic;
  }

  @Override
  public List<Crater> craters() {
    return PluginGuard.call(
        source,
        PluginGuard.FOR_FILES,
        () -> List.copyOf(InstalledPlugin.given(model.craters(), "list of craters")));
  }

  @Override
  public float[] read(Window window) throws IOException {
    float[] heights = read(source, () -> InstalledPlugin.given(model.read(window), "heights"));
    if (heights.length != window.columns() * window.rows()) {
      throw source.fault(
          "it gave "
              + heights.length
              + " heights; expected "
              + window.columns()
              + " by "
              + window.rows());
    }
    if (PluginGuard.hasInfinity(heights)) {
      throw source.fault("it gave an infinite height; expected NaN where a height is unknown");
    }
    return heights;
  }

  /** Nothing of the user's depends on it, so a failure is only noted against the plug-in. */
  @Override
  public void close() {
    if (open.getAndSet(false)) {
      try {
        PluginThreads.call(
            source.revision().patience(),
            source.revision().hung(),
            () -> {
              model.close();
              return true;
            });
      } catch (PluginThreads.Failure e) {
        source.fault("on closing its terrain, " + e.getMessage());
      } finally {
        source.revision().leave();
      }
    }
  }
}
