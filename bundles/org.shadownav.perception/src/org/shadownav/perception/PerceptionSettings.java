package org.shadownav.perception;

import java.util.List;
import org.shadownav.api.Setting;

/** What is done with a detector's edges. */
public final class PerceptionSettings {
  public static final Setting<Boolean> REJECT_OBSTACLES =
      Setting.flag("rejectObstacles", "Reject obstacles", true)
          .advice(
              "The paper's test, for when no craters are fitted: keep an edge only if the ground"
                  + " beyond it rises, or cannot be seen.");
  public static final Setting<Boolean> FIT_BOWLS =
      Setting.flag("fitBowls", "Fit craters", true)
          .advice(
              "Report only the near rims of round hollows in the stereo data, each with its"
                  + " diameter and a confidence.");
  public static final Setting<Double> LEAST_CONFIDENCE =
      Setting.number("leastConfidence", "Least confidence", 0.6, 0.05, 1)
          .advice("A hollow that is less likely than this to be a crater is passed over.");
  public static final Setting<Double> SMALLEST =
      Setting.number("smallestBowl", "Smallest crater", 2, 0.5, 50)
          .unit("m")
          .advice("Narrower craters are passed over.");
  public static final Setting<Double> FARTHEST =
      Setting.number("farthestEdge", "Farthest edge", 25, 2, 200)
          .unit("m")
          .advice("Edges further away are too poorly ranged to use.");

  public static final List<Setting<?>> ALL =
      List.of(REJECT_OBSTACLES, FIT_BOWLS, LEAST_CONFIDENCE, SMALLEST, FARTHEST);

  private PerceptionSettings() {}
}
