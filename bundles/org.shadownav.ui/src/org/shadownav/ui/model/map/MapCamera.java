package org.shadownav.ui.model.map;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;

/**
 * What the map looks at.
 *
 * @param scale metres for each pixel, at the centre
 * @param heading degrees clockwise from the map's +y axis to the top of the picture
 * @param tilt degrees from looking straight down
 */
public record MapCamera(MapPoint centre, double scale, double heading, double tilt) {
  private static final double FINEST = 0.02;
  private static final double COARSEST = 3000;
  private static final double MOST_TILT = 75;

  public MapCamera {
    scale = Math.max(FINEST, Math.min(COARSEST, scale));
    tilt = Math.max(0, Math.min(MOST_TILT, tilt));
  }

  public MapCamera at(MapPoint other) {
    return new MapCamera(other, scale, heading, tilt);
  }

  public MapCamera scaled(double other) {
    return new MapCamera(centre, other, heading, tilt);
  }

  public MapCamera turned(double byHeading, double byTilt) {
    return new MapCamera(
        centre, scale, Math.IEEEremainder(heading + byHeading, 360), tilt + byTilt);
  }

  /** After the ground is dragged so many pixels to the right and down. */
  public MapCamera dragged(double right, double down) {
    return at(
        new Offset(down * scale / Math.max(0.4, Math.cos(Math.toRadians(tilt))), right * scale)
            .from(centre, heading));
  }

  /** Zoomed so that a point keeps its place in the picture. */
  public MapCamera zoomed(double factor, MapPoint fixed) {
    double real = scaled(scale * factor).scale / scale;
    return at(fixed.plus(real * (centre.x() - fixed.x()), real * (centre.y() - fixed.y())))
        .scaled(scale * real);
  }

  /** A share of the way to another. */
  MapCamera towards(MapCamera other, double share) {
    return at(centre.plus(
            share * (other.centre.x() - centre.x()), share * (other.centre.y() - centre.y())))
        .scaled(scale * Math.pow(other.scale / scale, share))
        .turned(
            share * Math.IEEEremainder(other.heading - heading, 360), share * (other.tilt - tilt));
  }
}
