package org.shadownav.localization.integrity;

import org.shadownav.base.text.Text;

/**
 * The one rule by which a rover stops: when the risk that its error is over the limit reaches the
 * alarm.
 *
 * @param limit metres
 */
public record StopRule(double limit, double alarmRisk) {
  /** As "the risk of an error over 10 m reaches 2.5%". */
  public String words() {
    return "the risk of an error over "
        + Text.plain(limit)
        + " m reaches "
        + Text.plain(100 * alarmRisk, 3)
        + "%";
  }
}
