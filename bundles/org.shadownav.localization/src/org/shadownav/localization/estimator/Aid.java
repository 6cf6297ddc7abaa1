package org.shadownav.localization.estimator;

import java.util.List;
import java.util.Optional;
import org.shadownav.api.Frame;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.ReliefMatch;

/**
 * Turns the frames of one drive, and a map, into evidence about the errors of dead reckoning. All
 * its places are on the plane of dead reckoning, whose origin is the prior's position.
 */
public interface Aid {
  /** What an aid has found about one place of the drive. */
  interface Evidence {
    /** The metres of driving at which it holds. */
    double driven();

    /** Weighs and corrects some hypotheses, which have been brought to about that distance. */
    void update(Hypotheses hypotheses);
  }

  /**
   * The evidence since the last call.
   *
   * @param complete each is given once, and counts for good
   * @param provisional each counts for the present estimate alone, as more frames may revise it
   */
  record Findings(List<Evidence> complete, List<Evidence> provisional) {}

  /** Holds a frame's odometry against what the frame shows, and gives the frame to go by. */
  default Frame checked(Frame frame) {
    return frame;
  }

  /** Whether that has found the odometry to move on while the view stands still. */
  default boolean isStuck() {
    return false;
  }

  /** Takes in a frame that ended at a point, and says whether it may change the evidence. */
  boolean add(Frame frame, PathPoint rover);

  /** Takes in the relief of the frame that it was last given, and says the same. */
  default boolean add(LocalRelief relief) {
    return false;
  }

  /** Its latest match of relief, for display. */
  default Optional<ReliefMatch> reliefMatch() {
    return Optional.empty();
  }

  /**
   * Works out the evidence.
   *
   * @param drift how fast still objects are expected to move, in metres for each metre driven
   */
  Findings find(PathPoint rover, Vector2 drift);
}
