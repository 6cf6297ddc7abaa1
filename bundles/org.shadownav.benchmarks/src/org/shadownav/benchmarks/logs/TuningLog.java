package org.shadownav.benchmarks.logs;

import java.util.Map;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Resampler;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.localization.robust.RobustFilter;

/**
 * A log on which the constants of the robust filter are tried.
 *
 * @param from the share of the log after which it is scored
 */
public record TuningLog(MappedLog drive, CraterCatalogue map, double from) {
  /** Metres of error under which no gain counts. */
  private static final double FLOOR = 0.2;

  /** The degrees of freedom of the distribution that an estimate is taken to stand for. */
  private static final double FREEDOM = 6;

  public TuningLog(MappedLog drive, double from) {
    this(drive, new CraterCatalogue(drive.map()), from);
  }

  /**
   * The filter's loss on this log, with other values for some of its constants. It is the mean of
   * three terms, each of which grows by 0.01 when all errors grow by 1%: the logarithm of the
   * greatest error, which decides a verdict; that of the error in each frame; and half the negative
   * log-likelihood of the truth under a Student's t distribution that has the estimate's
   * covariance.
   */
  public double loss(Map<String, Double> trial, Resampler resampler) {
    Localizer filter =
        new RobustFilter(trial)
            .start(
                drive.log().prior(),
                map::near,
                Settings.DEFAULTS,
                resampler,
                Seeds.stream(1, "filter"));
    int first = (int) (from * drive.truth().size());
    int index = 0;
    double sum = 0;
    double greatest = FLOOR;
    for (Frame frame : drive.log().frames()) {
      Estimate estimate = filter.update(frame);
      MapPoint truth = drive.truth().get(index);
      if (index++ >= first) {
        double area = estimate.varX() * estimate.varY() - estimate.covXY() * estimate.covXY();
        double misfit = Math.pow(estimate.mahalanobis(truth), 2) / (FREEDOM - 2);
        greatest = Math.max(greatest, estimate.error(truth));
        sum +=
            Math.log(Math.hypot(estimate.error(truth), FLOOR))
                + (Math.log(area) + (FREEDOM + 2) * Math.log1p(misfit)) / 4;
      }
    }
    return (Math.log(greatest) + sum / (index - first)) / 3;
  }
}
