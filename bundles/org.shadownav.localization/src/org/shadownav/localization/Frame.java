package org.shadownav.localization;

import java.util.List;
import java.util.Optional;

/**
 * What the rover measures in one step: it moves by {@code odometry}, then sees {@code edges}.
 *
 * @param heading degrees clockwise from the map's +y axis
 * @param confidences for each edge, the detector's chance that it lies on a crater's rim; empty if
 *     the detector gives none
 * @param pictured whether a picture was taken; without one, the lack of edges says nothing
 * @param odometryError the standard deviation of this step on each axis, in metres, where the rover
 *     knows it to be worse than usual; otherwise 0
 */
public record Frame(
    Offset odometry,
    double heading,
    List<Offset> edges,
    List<Double> confidences,
    boolean pictured,
    Optional<Frame.Tilt> tilt,
    double odometryError) {
  /**
   * The rover's attitude in degrees: pitch is positive nose up, and roll is positive left side up.
   */
  public record Tilt(double pitch, double roll) {}

  public Frame {
    edges = List.copyOf(edges);
    confidences = List.copyOf(confidences);
  }

  /** A frame with a picture, and nothing but odometry, heading and edges. */
  public Frame(Offset odometry, double heading, List<Offset> edges) {
    this(odometry, heading, edges, List.of(), true, Optional.empty(), 0);
  }
}
