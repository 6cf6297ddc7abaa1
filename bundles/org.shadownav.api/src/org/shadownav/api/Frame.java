package org.shadownav.api;

import java.util.List;
import java.util.Optional;

/**
 * What the rover measures in one step: it moves by {@code odometry}, then sees {@code edges}.
 *
 * @param odometry the motion since the last frame, turned by this frame's heading
 * @param heading degrees clockwise from the map's +y axis
 * @param edges points on the ground, from the rover, that the detector took for the near rims of
 *     craters. Some are rocks, craters that the map lacks, or noise
 * @param confidences for each edge, the detector's chance that it lies on a crater's rim; empty if
 *     the detector gives none
 * @param pictured whether a picture was taken; without one, the lack of edges says nothing
 * @param tilt the rover's attitude, if it is known
 * @param odometryError the standard deviation of this step on each axis, in metres, where the rover
 *     knows it to be worse than usual; otherwise 0
 * @since 1.2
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
   * The rover's attitude.
   *
   * @param pitch degrees, positive nose up
   * @param roll degrees, positive left side up
   */
  public record Tilt(double pitch, double roll) {
    /**
     * The attitude of a rover that stands on a plane.
     *
     * @param slope the plane's rise for each level metre ahead, and to the left
     * @return the angles of the rover's forward and left axes above the level
     * @since 1.3
     */
    public static Tilt on(Offset slope) {
      double along = 1 + slope.forward() * slope.forward();
      return new Tilt(
          Math.toDegrees(Math.atan(slope.forward())),
          Math.toDegrees(
              Math.asin(slope.left() / Math.sqrt(along * (along + slope.left() * slope.left())))));
    }

    /**
     * The plane on which the rover stands.
     *
     * @return its rise for each level metre ahead, and to the left
     * @since 1.3
     */
    public Offset slope() {
      double cos = Math.cos(Math.toRadians(pitch));
      double sin = Math.sin(Math.toRadians(roll));
      return new Offset(
          Math.tan(Math.toRadians(pitch)),
          sin / (cos * Math.sqrt(Math.max(1e-6, cos * cos - sin * sin))));
    }
  }

  /**
   * Copies the lists.
   *
   * @param odometry the motion since the last frame
   * @param heading degrees clockwise from the map's +y axis
   * @param edges points on the ground, from the rover
   * @param confidences one for each edge, or none
   * @param pictured whether a picture was taken
   * @param tilt the rover's attitude, if it is known
   * @param odometryError metres on each axis, or 0
   */
  public Frame {
    edges = List.copyOf(edges);
    confidences = List.copyOf(confidences);
  }

  /**
   * A frame with a picture, and nothing but odometry, heading and edges.
   *
   * @param odometry the motion since the last frame
   * @param heading degrees clockwise from the map's +y axis
   * @param edges points on the ground, from the rover
   */
  public Frame(Offset odometry, double heading, List<Offset> edges) {
    this(odometry, heading, edges, List.of(), true, Optional.empty(), 0);
  }
}
