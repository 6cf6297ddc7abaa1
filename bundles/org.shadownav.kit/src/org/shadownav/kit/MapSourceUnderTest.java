package org.shadownav.kit;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.base.InputException;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;

/** A map source under test, on one location that it reads. */
record MapSourceUnderTest(InstalledPlugin<MapSource> plugin, String location)
    implements PluginUnderTest {
  private static final int SIDE = 200;

  private interface Use<T> {
    T of(ElevationModel model) throws IOException;
  }

  /** With no sample, a source of terrain that is no file is asked for {@code ID:sample}. */
  static List<ConformanceCheck> checks(InstalledPlugin<MapSource> plugin, List<String> samples) {
    List<ConformanceCheck> checks =
        new ArrayList<>(
            List.of(
                ConformanceCheck.of(
                    plugin,
                    "foreign names",
                    () ->
                        ConformanceCheck.require(
                            Stream.of(
                                    "", "/", "/no such folder/ünknown.kind", "no-such-scheme:name")
                                .noneMatch(name -> accepts(plugin, name)),
                            "it accepts a location of no known kind, which would hide other map"
                                + " sources"))));
    Optional<String> sample =
        Stream.concat(
                samples.stream(),
                Stream.of(plugin.id() + ":sample").filter(name -> opens(plugin, name)))
            .filter(name -> accepts(plugin, name))
            .findFirst();
    sample.ifPresentOrElse(
        location ->
            checks.addAll(CommonChecks.of(plugin, new MapSourceUnderTest(plugin, location))),
        () ->
            checks.add(
                () ->
                    new CheckResult(
                        plugin.group(),
                        "reading",
                        CheckResult.Result.SKIPPED,
                        "it reads none of the samples; give one with --sample, or open one in the"
                            + " window")));
    return checks;
  }

  private static boolean accepts(InstalledPlugin<MapSource> plugin, String location) {
    return PluginGuard.call(plugin, () -> plugin.plugin().accepts(location));
  }

  private static boolean opens(InstalledPlugin<MapSource> plugin, String location) {
    try {
      return accepts(plugin, location)
          && new MapSourceUnderTest(plugin, location)
              .with(CommonChecks.defaults(plugin), model -> true);
    } catch (InputException e) {
      return !(e.getCause() instanceof IOException);
    }
  }

  private <T> T with(Settings settings, Use<T> use) {
    try (ElevationModel model = PluginGuard.open(plugin, location, settings)) {
      return use.of(model);
    } catch (IOException e) {
      throw InputException.of(location, e);
    }
  }

  private static Window block(Grid grid, int number) {
    int columns = Math.min(SIDE, grid.columns());
    int rows = Math.min(SIDE, grid.rows());
    return new Window(
        (grid.columns() - columns) / 2 * number,
        (grid.rows() - rows) / 2 * number,
        columns,
        rows,
        1);
  }

  /** The host reads one open model from many threads, so this does too. */
  @Override
  public Object answer(int input, Settings settings) {
    return with(
        settings,
        model ->
            IntStream.range(input, input + 2 * INPUTS)
                .parallel()
                .mapToObj(
                    number -> {
                      try {
                        return FloatBuffer.wrap(model.read(block(model.grid(), number % INPUTS)));
                      } catch (IOException e) {
                        throw InputException.of(location, e);
                      }
                    })
                .toList());
  }

  @Override
  public Map<String, Runnable> oddCalls() {
    return Map.of(
        "the last cell, and the first row",
        () ->
            with(
                CommonChecks.defaults(plugin),
                model ->
                    List.of(
                        model.read(
                            new Window(
                                model.grid().columns() - 1, model.grid().rows() - 1, 1, 1, 1)),
                        model.read(new Window(0, 0, model.grid().columns(), 1, 1)),
                        model.craters())));
  }

  @Override
  public void requireSense() {
    with(
        CommonChecks.defaults(plugin),
        model -> {
          Window block = block(model.grid(), 1);
          float[] all = model.read(block);
          int columns = (block.columns() + 1) / 2;
          float[] thinned =
              model.read(
                  new Window(block.column(), block.row(), columns, (block.rows() + 1) / 2, 2));
          ConformanceCheck.require(
              IntStream.range(0, all.length).anyMatch(i -> !Float.isNaN(all[i])),
              "every height in the middle of " + location + " is NaN");
          ConformanceCheck.require(
              IntStream.range(0, all.length).noneMatch(i -> Math.abs(all[i]) > 25_000),
              "it gave a height over 25 km; expected metres above the sphere, not radii");
          // An overview may be smoothed, so it need only be nearer than the ground varies.
          DoubleSummaryStatistics heights =
              IntStream.range(0, all.length)
                  .mapToDouble(i -> all[i])
                  .filter(Double::isFinite)
                  .summaryStatistics();
          double apart =
              IntStream.range(0, thinned.length)
                  .mapToDouble(
                      i ->
                          Math.abs(
                              thinned[i] - all[2 * (i / columns * block.columns() + i % columns)]))
                  .filter(Double::isFinite)
                  .average()
                  .orElse(0);
          ConformanceCheck.require(
              apart <= 0.02 * (heights.getMax() - heights.getMin()),
              "a window with a step of 2 is not every second cell of the same ground");
          MapPoint corner = model.grid().centreOf(0, 0);
          ConformanceCheck.require(
              PluginGuard.call(
                      plugin,
                      () ->
                          model
                              .projection()
                              .toMap(model.projection().toPlace(corner))
                              .distanceTo(corner))
                  < model.grid().cellWidth() / 10,
              "its projection does not bring a point back to where it was");
          return true;
        });
  }
}
