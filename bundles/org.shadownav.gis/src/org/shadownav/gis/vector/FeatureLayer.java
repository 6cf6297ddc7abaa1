package org.shadownav.gis.vector;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shadownav.gis.Crs;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;

/** Features whose coordinates are in one system. A large layer is read as several of these. */
public record FeatureLayer(
    String name, Coordinates coordinates, Optional<Crs> crs, List<Feature<Pair>> features) {
  /** What a format says of its coordinates where it names no system. */
  public enum Coordinates {
    DEGREES,
    /** Degrees by the format's rules, which tools often break by writing a projection's metres. */
    USUALLY_DEGREES,
    /** In the DEM's own projection. */
    METRES,
    /** Just x and y. */
    UNSTATED
  }

  /** With each feature's shape changed, and without those that are left with no position. */
  public FeatureLayer keeping(Function<Feature<Pair>, Shape<Pair>> part) {
    return new FeatureLayer(
        name,
        coordinates,
        crs,
        features.stream()
            .map(feature -> feature.with(part.apply(feature)))
            .filter(feature -> feature.shape().positions().findAny().isPresent())
            .toList());
  }
}
