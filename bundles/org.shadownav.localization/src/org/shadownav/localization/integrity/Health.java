package org.shadownav.localization.integrity;

import org.shadownav.api.Integrity;
import org.shadownav.base.text.Text;

/**
 * The judgement of one estimate.
 *
 * @param risk the chance that its error is over the limit
 * @param alarm whether the stop rule holds
 * @param sinceFix metres driven since a landmark last corrected it, or since the start
 * @param support as {@link Integrity#support}; 0 for a filter that does not give it
 */
public record Health(
    double risk, boolean alarm, Condition condition, double sinceFix, double support) {
  /** Risks under this are not told apart. */
  private static final double LEAST = 0.001;

  /** As "2.4%". */
  public String riskText() {
    return risk < LEAST ? "under 0.1%" : Text.plain(100 * risk, risk < 0.1 ? 1 : 0) + "%";
  }

  /** As "coasting, risk 4%: alarm". */
  public String text() {
    return condition.id() + ", risk " + riskText() + (alarm ? ": alarm" : "");
  }
}
