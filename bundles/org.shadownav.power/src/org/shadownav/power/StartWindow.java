package org.shadownav.power;

import java.time.Instant;
import java.util.Optional;
import org.shadownav.base.text.Times;

/** An unbroken span of feasible start times. An end is empty if it is over a month away. */
public record StartWindow(Optional<Instant> opens, Optional<Instant> closes) {
  /** As "from 2030-01-03 04:15 UTC to 2030-01-11 20:00 UTC". */
  public String text() {
    if (opens.isEmpty() && closes.isEmpty()) {
      return "at any time within a month";
    }
    return opens.map(time -> "from " + Times.text(time)).orElse("from over a month earlier")
        + closes.map(time -> " to " + Times.text(time)).orElse(" to over a month later");
  }
}
