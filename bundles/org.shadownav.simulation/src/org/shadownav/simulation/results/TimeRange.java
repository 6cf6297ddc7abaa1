package org.shadownav.simulation.results;

import org.shadownav.base.text.Text;

/** Hours from a route's start: the 5th percentile of the runs, their median, and the 95th. */
public record TimeRange(double early, double median, double late) {
  /** As "−4 to +9 min". */
  public String spread() {
    return Text.format("−%.0f to +%.0f min", 60 * (median - early), 60 * (late - median))
        .replace("−0 ", "0 ");
  }
}
