package org.shadownav.simulation.results;

import java.util.Locale;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;

/**
 * How many runs of a route stayed within the error limit in one case, and the grade that follows.
 */
public record Assessment(Proportion withinLimit, boolean tooSteep) {
  public Grade grade() {
    return tooSteep ? Grade.TOO_STEEP : Grade.of(withinLimit.share());
  }

  /** Whether the 95% interval of the share lies inside one grade. */
  public boolean isSettled() {
    return Grade.of(withinLimit.low()) == Grade.of(withinLimit.high());
  }

  /** Whether more runs could change the grade. */
  public boolean isTooClose() {
    return !tooSteep && !isSettled();
  }

  /** The grade, or the two that the interval leaves open. */
  public String label() {
    if (!isTooClose()) {
      return grade().label();
    }
    boolean mayHold = Grade.of(withinLimit.high()) == Grade.LOCALIZED;
    return Grade.of(withinLimit.low()) != Grade.LOST
        ? "Localized or at risk"
        : mayHold ? "Too few runs" : "At risk or lost";
  }

  /** A name for how it is shown: the grade's, or TOO_CLOSE. */
  public String style() {
    return isTooClose() ? "TOO_CLOSE" : grade().name();
  }

  /** As "between “stays localized” and “at risk”". */
  public String between() {
    return ("between “"
            + Grade.of(withinLimit.high()).label()
            + "” and “"
            + Grade.of(withinLimit.low()).label()
            + "”")
        .toLowerCase(Locale.ROOT);
  }

  /** As "96% (90% to 98%)". */
  public String share() {
    return Text.percent(withinLimit.share()) + " (" + withinLimit.interval() + ")";
  }
}
