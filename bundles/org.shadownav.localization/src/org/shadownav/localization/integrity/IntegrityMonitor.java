package org.shadownav.localization.integrity;

import java.util.stream.IntStream;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Integrity;
import org.shadownav.api.Localizer;
import org.shadownav.localization.Status;

/** Judges each estimate of one drive by a stop rule. */
public final class IntegrityMonitor {
  /** Metres without a fix from which a rover is coasting. */
  private static final double COASTING = 30;

  /**
   * The map is contradicted once the logarithm of its odds has fallen so far below its recent best.
   * That best fades by so much for each metre.
   */
  private static final double CONTRADICTION = 5;

  private static final double FADING = 0.003;

  /** The chance of lying beyond a protection level, by its definition. */
  private static final double UNPROTECTED = 0.005;

  /** Directions in a quarter turn over which a Gaussian's tail is averaged. */
  private static final double[] SQUARED_COSINES =
      IntStream.range(0, 16)
          .mapToDouble(i -> Math.pow(Math.cos((i + 0.5) * Math.PI / 32), 2))
          .toArray();

  private final Localizer filter;
  private final StopRule rule;
  private double driven;
  private double sinceEdges;
  private double bestSupport;

  public IntegrityMonitor(Localizer filter, StopRule rule) {
    this.filter = filter;
    this.rule = rule;
  }

  /**
   * For the estimate that the filter has just given, with so many metres of the plane to one of
   * ground.
   */
  public Health judge(Frame frame, Estimate estimate, double scale) {
    double step = frame.odometry().length();
    double limit = rule.limit() * scale;
    driven += step;
    sinceEdges = frame.edges().isEmpty() ? sinceEdges + step : 0;
    Integrity own =
        filter
            .integrity(limit)
            .orElseGet(() -> new Integrity(riskOf(estimate, limit), sinceEdges, 0, false));
    bestSupport = Math.max(own.support(), bestSupport - FADING * step);
    double risk = Math.min(1, own.risk());
    boolean alarm = risk >= rule.alarmRisk();
    return new Health(risk, alarm, condition(own, estimate, alarm), own.sinceFix(), own.support());
  }

  private Condition condition(Integrity own, Estimate estimate, boolean alarm) {
    if (own.stuck()) {
      return Condition.STUCK;
    }
    boolean coasting = own.sinceFix() >= Math.min(COASTING, 0.99 * driven);
    if (alarm && coasting && bestSupport - own.support() > CONTRADICTION) {
      return Condition.CONTRADICTED;
    }
    if (Status.isAmbiguous(estimate)) {
      return Condition.AMBIGUOUS;
    }
    return coasting ? Condition.COASTING : Condition.TRACKING;
  }

  /**
   * The tail of its Gaussian, or that of a round one with its protection level if that is longer.
   */
  public static double riskOf(Estimate estimate, double limit) {
    double major = Math.pow(estimate.uncertainty(), 2);
    double minor = Math.max(0, estimate.varX() + estimate.varY() - major);
    double tail = 0;
    for (double share : SQUARED_COSINES) {
      tail += Math.exp(-limit * limit / (2 * (share * major + (1 - share) * minor)));
    }
    return Math.max(
        tail / SQUARED_COSINES.length,
        Math.pow(UNPROTECTED, Math.pow(limit / estimate.protectionLevel(), 2)));
  }
}
