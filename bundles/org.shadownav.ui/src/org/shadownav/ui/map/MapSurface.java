package org.shadownav.ui.map;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.ui.model.map.MapCamera;

/** A way to draw the ground. It is used by one thread, the same from its making on. */
public interface MapSurface {
  /** Where things are in a picture that was drawn. Immutable. Pixels are those of scale 1. */
  interface Viewport {
    /** Where a point of the ground is; empty if it is behind the camera. */
    Optional<Point2D> toScreen(MapPoint point);

    /** The ground under a pixel; empty for the sky. */
    Optional<MapPoint> toMap(double x, double y);
  }

  /**
   * Fills a picture, which has {@code zoom} of its pixels to each pixel of scale 1. While the
   * camera is {@code moving}, speed matters more than sharpness; a still picture is asked for
   * afterwards.
   */
  Viewport draw(
      MapCamera camera, boolean moving, GroundLayers imagery, BufferedImage picture, double zoom);

  /** Releases what it holds outside Java. */
  default void close() {}
}
