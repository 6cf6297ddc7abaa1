package org.shadownav.api;

import java.util.List;

/**
 * All that a filter knows of the ground. Like a real map it has errors, lacks some craters and
 * holds false ones. It can be asked only about a neighbourhood, since a synthetic one has no end.
 * Like the {@link Localizer} that uses it, it is for one thread at a time.
 *
 * @since 1.2
 */
@FunctionalInterface
public interface OrbitalMap {

  /**
   * The craters whose rims pass within a distance of a point.
   *
   * @param point on the map plane
   * @param distance metres; the host looks no further than 10 km
   * @return craters in no stated order. A crater is equal to itself in every answer
   */
  List<Crater> near(MapPoint point, double distance);
}
