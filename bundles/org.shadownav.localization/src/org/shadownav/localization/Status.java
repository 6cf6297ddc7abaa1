package org.shadownav.localization;

import java.util.Locale;
import org.shadownav.api.Estimate;

/** What a filter says of its own estimate. It is judged without the truth. */
public enum Status {
  TRACKING,
  /** The craters seen fit another place too. */
  AMBIGUOUS,
  /** The filter cannot vouch that its error is within the limit. */
  LOST;

  /** The weight of rival places from which an estimate is ambiguous. */
  private static final double DOUBT = 0.1;

  /** Judges an estimate by the error that may not be passed, in metres. */
  public static Status of(Estimate estimate, double limit) {
    if (Math.max(estimate.bound(), estimate.protectionLevel()) > limit) {
      return LOST;
    }
    return isAmbiguous(estimate) ? AMBIGUOUS : TRACKING;
  }

  /** Whether an estimate has rivals, be it lost as well or not. */
  public static boolean isAmbiguous(Estimate estimate) {
    return estimate.rivals() >= DOUBT;
  }

  /** The word for it in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
