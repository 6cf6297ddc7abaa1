package org.shadownav.localization;

import java.util.Locale;
import org.shadownav.api.Estimate;

/** What a filter says of its own estimate, in the three words that files have. */
public enum Status {
  TRACKING,

  /** The craters seen fit another place too. */
  AMBIGUOUS,

  /** The risk that its error is over the limit has reached the alarm. */
  LOST;

  /** The weight of rival places from which an estimate is ambiguous. */
  private static final double DOUBT = 0.1;

  /** Whether an estimate has rivals, be it lost as well or not. */
  public static boolean isAmbiguous(Estimate estimate) {
    return estimate.rivals() >= DOUBT;
  }

  /** The word for it in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
