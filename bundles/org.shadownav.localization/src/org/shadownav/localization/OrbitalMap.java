package org.shadownav.localization;

import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;

/** All that a filter knows of the ground. */
@FunctionalInterface
public interface OrbitalMap {
  /** The craters whose rims pass within a distance of a point. */
  List<Crater> near(MapPoint point, double distance);
}
