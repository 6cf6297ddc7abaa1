package org.shadownav.perception;

import java.util.List;
import org.shadownav.api.Setting;

/** What is done with a detector's edges. */
public final class PerceptionSettings {
  public static final Setting<Boolean> REJECT_OBSTACLES =
      Setting.flag("rejectObstacles", "Reject obstacles", true)
          .advice(
              "The paper's test, for when no bowls are fitted: keep an edge only if the ground"
                  + " beyond it rises, or cannot be seen.");
  public static final Setting<Boolean> FIT_BOWLS =
      Setting.flag("fitBowls", "Fit bowls", true)
          .advice(
              "Keep only arcs that are the near rim of a bowl in the stereo data, and follow that"
                  + " rim to its sides.");
  public static final Setting<Double> SMALLEST =
      Setting.number("smallestBowl", "Smallest bowl", 2, 0.5, 50)
          .unit("m")
          .advice("Narrower craters are passed over.");
  public static final Setting<Double> FARTHEST =
      Setting.number("farthestEdge", "Farthest edge", 25, 2, 200)
          .unit("m")
          .advice("Edges further away are too poorly ranged to use.");

  public static final List<Setting<?>> ALL =
      List.of(REJECT_OBSTACLES, FIT_BOWLS, SMALLEST, FARTHEST);

  private PerceptionSettings() {}
}
