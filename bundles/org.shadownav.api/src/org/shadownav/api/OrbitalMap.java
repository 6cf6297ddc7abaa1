package org.shadownav.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;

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

  /**
   * The aids that the user chose. The host withholds the maps of the others, and also the edges or
   * the relief that only they could use.
   *
   * @return one or more of {@link LocalizationFilter#aids()}
   * @since 1.3
   */
  default Set<AidKind> aids() {
    return Set.of(AidKind.CRATERS);
  }

  /**
   * The site's DEM.
   *
   * @return present with {@link AidKind#TILT}, and with {@link AidKind#RELIEF} if there is one
   * @since 1.3
   */
  default Optional<HeightMap> dem() {
    return Optional.empty();
  }

  /**
   * The site's orbital pictures, for {@link AidKind#RELIEF}.
   *
   * @return the finest first; none only if the DEM {@link HeightMap#resolvesRelief()}
   * @since 1.3
   */
  default List<PictureMap> pictures() {
    return List.of();
  }
}
