package org.shadownav.kit.scoring;

import java.util.List;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoPair;
import org.shadownav.perception.GroundPoint;

/**
 * A rectified pair, and the craters that it truly shows.
 *
 * @param roll degrees by which the left camera's left side is up, over the plane of the craters
 */
public record LabelledPair(String name, StereoPair pair, double roll, List<CraterLabel> craters) {
  /** A point that the chain reported, on the plane of the craters. */
  public GroundPoint level(GroundPoint point) {
    return point.rolled(pair.camera().height(), roll);
  }

  /** Where the left picture shows a point of that plane. */
  public Pixel seen(GroundPoint point) {
    return point.rolled(pair.camera().height(), -roll).seenBy(pair.camera());
  }

  /** Scores the edges that the chain reported. */
  public SceneScore score(List<GroundPoint> edges, double seconds) {
    return SceneScore.of(name, craters, edges.stream().map(this::level).toList(), seconds);
  }
}
