package org.shadownav.simulation.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;

/**
 * A part of a route, in metres from its start, that a planner should look at, and why.
 *
 * @param lostRuns how many runs were first lost in it; every lost run is counted in one stretch
 * @param runs those that it troubles; empty if the route itself meets a hazard there
 */
public record WeakStretch(
    double from, double to, Cause cause, String reason, int lostRuns, Optional<Proportion> runs) {
  /** The most that are shown of one route. */
  private static final int MOST_SHOWN = 3;

  /** A stretch matters from this share of the runs, if that is two or more of them, or a third. */
  private static final double LEAST_SHARE = 0.02;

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
    ZONE("Keep-out ground", "entered a keep-out zone, or broke a layer's requirement"),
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

  /** Whether it troubles more runs than bad luck would anywhere. */
  public boolean matters() {
    return runs.map(some -> some.share() >= LEAST_SHARE && (some.count() > 1 || some.runs() <= 3))
        .orElse(true);
  }

  /**
   * The few of a route's that matter most, the worst first. Those in which runs are lost come
   * before those in which they only come near it.
   */
  public static List<WeakStretch> mainOf(List<WeakStretch> all) {
    return all.stream()
        .filter(WeakStretch::matters)
        .sorted(
            Comparator.comparing((WeakStretch weak) -> weak.lostRuns == 0 && !weak.cause.isHazard())
                .thenComparingDouble(
                    weak ->
                        -weak.runs.map(Proportion::share).orElse(weak.cause.isHazard() ? 1.0 : 0))
                .thenComparingInt(weak -> -weak.lostRuns))
        .limit(MOST_SHOWN)
        .toList();
  }
}
