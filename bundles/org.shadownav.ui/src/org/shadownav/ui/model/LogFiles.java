package org.shadownav.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.Text;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.Localizer;
import org.shadownav.mission.EvaluationSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import org.shadownav.simulation.Ground;
import org.shadownav.simulation.Recording;
import org.shadownav.simulation.Replay;
import org.shadownav.terrain.Catalogue;
import org.shadownav.terrain.CraterFile;
import org.shadownav.terrain.Terrain;

/** A drive log with the files that lie beside it: {@code craters.csv} and {@code truth.csv}. */
final class LogFiles {
  private LogFiles() {}

  /** Replays it with a mission's filter. With no map beside it, the site's catalogue is used. */
  static Recording replay(
      Path file,
      Mission mission,
      Ground ground,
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
    Catalogue map =
        beside(file, "craters.csv")
            .map(craters -> new Catalogue(CraterFile.read(craters, terrain.projection())))
            .orElse(ground.catalogue());
    Localizer filter =
        Estimator.of(mission, plugins)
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
