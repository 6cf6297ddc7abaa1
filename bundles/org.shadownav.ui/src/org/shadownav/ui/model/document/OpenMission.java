package org.shadownav.ui.model.document;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.application.results.ResultInputs;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.FileFingerprint;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Terrain;

/**
 * A mission with its site open.
 *
 * @param file where it is saved, if it ever was
 * @param lowest metres: the least height of an overview of the DEM
 * @param highest metres: the greatest
 * @param fingerprint what the file held when the mission was read
 * @param siteFingerprints what the site's files held when they were opened
 */
public record OpenMission(
    Mission mission,
    Optional<Path> file,
    LoadedSite ground,
    double lowest,
    double highest,
    FileFingerprint fingerprint,
    Map<String, String> siteFingerprints) {
  private static final int SAMPLES = 96;

  /** Opens a mission's site. It reads files, so it is not for the UI thread. */
  public static OpenMission of(Mission mission, Optional<Path> file, PluginSet plugins) {
    return of(mission, file, plugins, Progress.SILENT);
  }

  /** The same, with the progress of any conversion by GDAL. */
  public static OpenMission of(
      Mission mission, Optional<Path> file, PluginSet plugins, Progress converting) {
    LoadedSite ground = LoadedSite.open(mission, plugins, converting);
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
      return new OpenMission(
          mission,
          file,
          ground,
          heights.getMin(),
          Math.max(heights.getMax(), heights.getMin() + 1),
          FileFingerprint.NONE,
          ResultInputs.ofSite(mission.site()));
    } catch (InputException e) {
      ground.close();
      throw e;
    }
  }

  /** Reads a mission's file, and opens its site. */
  public static OpenMission read(Path file, PluginSet plugins) {
    FileFingerprint fingerprint = FileFingerprint.of(file);
    return of(
            new MissionFile(FilterConfiguration.allGroups(plugins)).read(file),
            Optional.empty(),
            plugins)
        .from(Optional.of(file.toAbsolutePath()), fingerprint);
  }

  /** The same, as having been read from a file. */
  public OpenMission from(Optional<Path> source, FileFingerprint held) {
    return new OpenMission(mission, source, ground, lowest, highest, held, siteFingerprints);
  }

  public Terrain terrain() {
    return ground.terrain();
  }
}
