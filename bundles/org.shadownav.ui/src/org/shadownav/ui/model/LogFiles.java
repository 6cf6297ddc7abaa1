package org.shadownav.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Localizer;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.terrain.Terrain;

/** A drive log with the files that lie beside it: {@code craters.csv} and {@code truth.csv}. */
final class LogFiles {
  private LogFiles() {}

  /** Replays it with a mission's filter. With no map beside it, the site's catalogue is used. */
  static Recording replay(
      Path file,
      Mission mission,
      LoadedSite ground,
      PluginSet plugins,
      int particles,
      Progress progress) {
    DriveLog log = DriveLog.read(file);
    Terrain terrain = ground.terrain();
    MapPoint start = log.prior().position();
    if (!terrain.contains(start)) {
      throw new InputException(
          file,
          Text.format(
              "the drive starts at x %.0f, y %.0f, which is outside %s; open its DEM first",
              start.x(), start.y(), terrain.location()));
    }
    CraterCatalogue map =
        beside(file, "craters.csv")
            .map(craters -> new CraterCatalogue(CraterFile.read(craters, terrain.projection())))
            .orElse(ground.catalogue());
    Localizer filter =
        FilterConfiguration.of(mission, plugins)
            .start(
                log.prior(),
                map::near,
                mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED));
    Replay replay =
        Replay.of(
            log,
            filter,
            beside(file, "truth.csv")
                .map(truth -> Replay.readTruth(truth, log, terrain.projection())),
            particles,
            progress);
    return new Recording(
        String.valueOf(file.getFileName()),
        log.prior(),
        replay,
        Recording.mapAlong(replay.steps(), map::near));
  }

  private static Optional<Path> beside(Path file, String name) {
    return Optional.of(file.resolveSibling(name)).filter(Files::exists);
  }
}
