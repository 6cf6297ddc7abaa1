package org.shadownav.ui.model;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionFile;
import org.shadownav.mission.Stamp;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import org.shadownav.simulation.Ground;
import org.shadownav.terrain.Bounds;
import org.shadownav.terrain.Terrain;

/**
 * A mission with its site open.
 *
 * @param file where it is saved, if it ever was
 * @param lowest metres: the least height of an overview of the DEM
 * @param highest metres: the greatest
 * @param stamp what the file held when the mission was read
 */
public record Opened(
    Mission mission,
    Optional<Path> file,
    Ground ground,
    double lowest,
    double highest,
    Stamp stamp) {
  private static final int SAMPLES = 96;

  /** Opens a mission's site. It reads files, so it is not for the UI thread. */
  public static Opened of(Mission mission, Optional<Path> file, PluginSet plugins) {
    Ground ground = Ground.open(mission, plugins);
    try {
      Bounds bounds = ground.terrain().bounds();
      double spacing = Math.max(bounds.width(), bounds.height()) / SAMPLES;
      DoubleSummaryStatistics heights =
          IntStream.range(0, SAMPLES * SAMPLES)
              .parallel()
              .mapToDouble(
                  i ->
                      ground
                          .terrain()
                          .overview(
                              bounds.minX() + (i % SAMPLES + 0.5) * bounds.width() / SAMPLES,
                              bounds.minY() + (i / SAMPLES + 0.5) * bounds.height() / SAMPLES,
                              spacing))
              .filter(Double::isFinite)
              .summaryStatistics();
      if (heights.getCount() == 0) {
        throw new InputException(mission.site().dem(), "nearly all of its heights are unknown");
      }
      return new Opened(
          mission,
          file,
          ground,
          heights.getMin(),
          Math.max(heights.getMax(), heights.getMin() + 1),
          Stamp.NONE);
    } catch (InputException e) {
      ground.close();
      throw e;
    }
  }

  /** Reads a mission's file, and opens its site. */
  public static Opened read(Path file, PluginSet plugins) {
    Stamp stamp = Stamp.of(file);
    return of(new MissionFile(Estimator.allGroups(plugins)).read(file), Optional.empty(), plugins)
        .from(Optional.of(file.toAbsolutePath()), stamp);
  }

  /** The same, as having been read from a file. */
  public Opened from(Optional<Path> source, Stamp held) {
    return new Opened(mission, source, ground, lowest, highest, held);
  }

  public Terrain terrain() {
    return ground.terrain();
  }
}
