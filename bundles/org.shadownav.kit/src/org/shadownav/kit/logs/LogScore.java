package org.shadownav.kit.logs;

import org.shadownav.base.statistics.Percentiles;
import org.shadownav.localization.Status;
import org.shadownav.mission.Mission;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Replay;

/**
 * How a filter did on one log.
 *
 * @param median metres of error over the scored part
 * @param bound the median of the longest radius of the 95% ellipse over the scored part, in metres
 * @param last metres of error at the last frame
 * @param covered the share of the scored frames whose 95% ellipse holds the truth
 * @param saysLost the share of the scored frames in which the filter says that it is lost
 * @param unwarned the share of all frames that are over 10 m off while it says that it is tracking
 * @param lostUnawares whether any frame at all is over 10 m off while it does not say that it is
 *     lost
 */
public record LogScore(
    double median,
    double bound,
    double last,
    double covered,
    double saysLost,
    double unwarned,
    boolean lostUnawares) {
  private static final double LIMIT = 10;

  /** Replays a log, and scores it from a share of the way on. */
  public static LogScore of(MappedLog drive, double from, FilterConfiguration filter, long seed) {
    Replay whole = drive.replay(filter, FilterConfiguration.stopRule(Mission.defaults()), seed);
    Replay late = whole.after(from);
    return new LogScore(
        late.medianError(),
        Percentiles.of(late.steps(), DriveStep::bound).median(),
        late.last().error(),
        late.shareOf(DriveStep::isCovered),
        late.shareOf(step -> step.status() == Status.LOST),
        whole.shareOf(step -> step.error() > LIMIT && step.status() == Status.TRACKING),
        whole.shareOf(step -> step.isLostUnawares(LIMIT)) > 0);
  }
}
