package org.shadownav.perception;

import java.util.List;

/**
 * Points of one rim.
 *
 * @param diameter metres, as estimated; infinite where no crater was fitted
 * @param confidence the chance that it is a crater's rim; 1 where no crater was fitted
 */
public record RimArc(List<GroundPoint> edges, double diameter, double confidence) {
  /** An arc that nothing casts doubt on. */
  public RimArc(List<GroundPoint> edges, double diameter) {
    this(edges, diameter, 1);
  }
}
