package org.shadownav.landmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Frame;
import org.shadownav.api.Settings;

/**
 * Keeps from the filter the rims of craters that look too small to be on its map, in a simulated
 * drive and in a recorded one alike.
 *
 * @param narrowest metres across the narrowest crater whose rim passes
 */
public record SizeGate(double narrowest) {
  /** For a map whose smallest crater is so many metres across, which is infinite if it is empty. */
  public static SizeGate of(double smallestMapped, Settings landmarks) {
    return new SizeGate(
        Math.min(Double.MAX_VALUE, smallestMapped) * landmarks.get(LandmarkSettings.SIZE_GATE));
  }

  /** By the diameter that was fitted to a rim. One with no fit is infinite, and passes. */
  public boolean passes(double diameter) {
    return diameter >= narrowest;
  }

  /** A frame with the edges that pass. There is a diameter for each edge, or else none. */
  public Frame apply(Frame frame, List<Double> diameters) {
    if (diameters.isEmpty()) {
      return frame;
    }
    return new Frame(
        frame.odometry(),
        frame.heading(),
        passing(frame.edges(), diameters),
        passing(frame.confidences(), diameters),
        frame.pictured(),
        frame.tilt(),
        frame.odometryError());
  }

  private <T> List<T> passing(List<T> values, List<Double> diameters) {
    return IntStream.range(0, values.size())
        .filter(i -> passes(diameters.get(i)))
        .mapToObj(values::get)
        .toList();
  }
}
