package org.shadownav.simulation.evaluation;

import org.shadownav.base.text.Text;

/**
 * A part of a route, in metres from its start, that a planner should look at, and why.
 *
 * @param lostRuns how many runs were first lost in it; every lost run is counted in one stretch
 */
public record WeakStretch(double from, double to, Cause cause, String reason, int lostRuns) {
  /** What is wrong. */
  public enum Cause {
    START("Uncertain start", "began far off, and saw nothing to correct that"),
    NO_LANDMARK("No landmark", "drifted with no landmark in sight"),
    NOT_RECOVERED("Not recovered", "saw a landmark, but got no fix from it"),
    WRONG_MATCH("Wrong match", "jumped to a wrong match"),
    SLIP("Slip", "slipped, or lost visual odometry"),
    SEAM("Map seam", "crossed a seam of the map"),
    OFF_DEM("Off the DEM", "strayed off the DEM or on to unknown cells"),
    NOT_DRIVEN("Route not driven", "left out a part of the route, or never arrived"),
    SLOPE("Too steep", "met ground over the slope limit"),
    ZONE("Keep-out zone", "entered a keep-out zone"),
    CRATER_WALL("Crater wall", "drove on to a crater's wall that is over the slope limit"),
    ROCK("Rock", "drove on to a rock that is too high");

    private final String label;
    private final String happening;

    Cause(String label, String happening) {
      this.label = label;
      this.happening = happening;
    }

    public String label() {
      return label;
    }

    /** Whether it is about where the rover drives, rather than about its position error. */
    public boolean isHazard() {
      return this == SLOPE || this == ZONE || this == CRATER_WALL || this == ROCK;
    }

    /** What a run did, as the rest of a sentence. */
    String happening() {
      return happening;
    }
  }

  /** As "320 to 1050 m". */
  public String span() {
    return Text.format("%.0f to %.0f m", from, to);
  }
}
