package org.shadownav.kit.logs;

import java.util.List;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.integrity.StopRule;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.drive.Replay;

/**
 * A drive log with its orbital map.
 *
 * @param truth the place of each frame, on the map's frame, so it jumps where the map does; empty
 *     if it is not known
 */
public record MappedLog(DriveLog log, List<Crater> map, List<MapPoint> truth) {

  /** Replays the log through a filter, and scores it against the truth. */
  public Replay replay(FilterConfiguration filter, StopRule rule, long seed) {
    return Replay.of(
        log,
        filter.start(log.prior(), new CraterCatalogue(map)::near, seed),
        rule,
        Optional.of(truth),
        0,
        Progress.SILENT);
  }
}
