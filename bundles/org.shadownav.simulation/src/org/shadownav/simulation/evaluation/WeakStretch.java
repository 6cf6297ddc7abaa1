package org.shadownav.simulation.evaluation;

import org.shadownav.base.text.Text;

/** A part of a route, in metres from its start, that a planner should look at, and why. */
public record WeakStretch(double from, double to, Cause cause, String reason) {
  /** What is wrong. */
  public enum Cause {
    START("Uncertain start"),
    NO_LANDMARK("No landmark"),
    NOT_RECOVERED("Not recovered"),
    OFF_DEM("Off the DEM"),
    SLOPE("Too steep");

    private final String label;

    Cause(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** As "320 to 1050 m". */
  public String span() {
    return Text.format("%.0f to %.0f m", from, to);
  }
}
