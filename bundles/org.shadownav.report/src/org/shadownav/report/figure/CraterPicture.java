package org.shadownav.report.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/** Craters drawn over a DEM's shaded relief, by which to check them. */
public final class CraterPicture {
  private static final int SIDE = 1400;

  private CraterPicture() {}

  /** The bytes of a PNG. */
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
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setStroke(new BasicStroke(1.5f));
    pen.setColor(new java.awt.Color(Palette.EXTRACTED));
    for (Crater crater : craters) {
      double width = crater.diameter() / pixel;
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
