package org.shadownav.report.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.imagery.PlacedPicture;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.terrain.Terrain;

/** Craters drawn over the ground that they were found in, by which to check them. */
public final class CraterPicture {

  private static final int SIDE = 1400;

  /** An orbital picture keeps its own resolution between these sizes. */
  private static final int SMALLEST_SIDE = 800;

  private static final int LARGEST_SIDE = 4000;

  /** Of craters that were found in pictures. */
  public static final int IMAGED = 0x7fd4ff;

  /** Of ground where the pictures are blind. */
  public static final int BLIND = 0xb0306a;

  private static final int BLANK = 0xe9ecef;

  private CraterPicture() {}

  /** A PNG of craters on a DEM's shaded relief. */
  public static byte[] of(Terrain terrain, List<Crater> craters) {
    Bounds bounds = terrain.bounds();
    double pixel = Math.max(bounds.width(), bounds.height()) / SIDE;
    BufferedImage image =
        Hillshade.of(
            terrain,
            bounds,
            (int) Math.ceil(bounds.width() / pixel),
            (int) Math.ceil(bounds.height() / pixel),
            90);
    return withRims(image, bounds, pixel, craters, Palette.EXTRACTED);
  }

  /** A PNG of craters on their pictures, which are tinted where they are blind. */
  public static byte[] of(SiteImagery imagery, ImagedMap map) {
    Bounds bounds = imagery.bounds();
    double longer = Math.max(bounds.width(), bounds.height());
    double finest =
        imagery.pictures().stream().mapToDouble(PlacedPicture::resolution).min().orElseThrow();
    double pixel =
        longer / Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, Math.rint(longer / finest)));
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.rint(bounds.width() / pixel)),
            (int) Math.max(1, Math.rint(bounds.height() / pixel)),
            BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        MapPoint point =
            new MapPoint(
                bounds.minX() + (column + 0.5) * pixel, bounds.maxY() - (row + 0.5) * pixel);
        double grey = imagery.brightness(point.x(), point.y(), pixel);
        image.setRGB(
            column,
            row,
            Double.isNaN(grey)
                ? BLANK
                : Palette.mix(
                    0x010101 * (int) (255 * grey),
                    BLIND,
                    Double.isFinite(map.smallestVisible(point)) ? 0 : 0.3));
      }
    }
    return withRims(
        image,
        bounds,
        pixel,
        map.catalogue().craters().stream().filter(crater -> crater.diameter() > 4 * pixel).toList(),
        IMAGED);
  }

  private static byte[] withRims(
      BufferedImage image, Bounds bounds, double pixel, List<Crater> craters, int colour) {
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(new java.awt.Color(colour));
    for (Crater crater : craters) {
      double width = crater.diameter() / pixel;
      pen.setStroke(new BasicStroke(width < 12 ? 0.7f : 1.5f));
      pen.draw(
          new Ellipse2D.Double(
              (crater.centre().x() - bounds.minX()) / pixel - width / 2,
              (bounds.maxY() - crater.centre().y()) / pixel - width / 2,
              width,
              width));
    }
    pen.dispose();
    return Png.of(image);
  }
}
