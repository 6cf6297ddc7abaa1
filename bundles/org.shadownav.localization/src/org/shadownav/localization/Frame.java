package org.shadownav.localization;

import java.util.List;

/**
 * What the rover measures in one step: it moves by {@code odometry}, then sees {@code edges}.
 *
 * @param heading degrees clockwise from the map's +y axis
 */
public record Frame(Offset odometry, double heading, List<Offset> edges) {
  public Frame {
    edges = List.copyOf(edges);
  }
}
