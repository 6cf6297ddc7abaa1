package org.shadownav.report.figure;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.simulation.layers.KeepOut;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Relief;
import org.shadownav.terrain.Terrain;

/** The picture under the report's map. */
final class Hillshade {
  private static final int UNKNOWN = 0xe9ecef;
  private static final int TOO_STEEP = 0x9b4dca;

  private Hillshade() {}

  /** Ground steeper than a limit is tinted. */
  static BufferedImage of(
      Terrain terrain, Bounds bounds, int columns, int rows, double slopeLimit) {
    return of(terrain, Optional.empty(), bounds, columns, rows, slopeLimit);
  }

  /** The same with the greys of orbital pictures, where there are any, in place of the shading. */
  static BufferedImage of(
      Terrain terrain,
      Optional<Raster> pictures,
      Bounds bounds,
      int columns,
      int rows,
      double slopeLimit) {
    double pixel = bounds.width() / columns;
    double steep = Math.tan(Math.toRadians(slopeLimit));
    int[] colours = new int[columns * rows];
    Arrays.parallelSetAll(
        colours,
        i -> {
          Relief relief =
              Relief.at(
                  terrain,
                  bounds.minX() + (i % columns + 0.5) * pixel,
                  bounds.maxY() - (i / columns + 0.5) * pixel,
                  pixel);
          double grey = pictures.isPresent() ? pictures.get().get(i) : Double.NaN;
          return relief.isKnown()
              ? tint(
                  255 * (Double.isNaN(grey) ? relief.shade() : grey),
                  relief.gradient() > steep ? 0.35 : 0)
              : UNKNOWN;
        });
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, columns, rows, colours);
    return image;
  }

  /**
   * Tints the part of a picture of an area where a smoothed mask of permanent shadow is over a
   * half.
   */
  static BufferedImage withShadow(BufferedImage image, Bounds bounds, Raster shadow) {
    double pixel = bounds.width() / image.getWidth();
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        if (shadow.smoothAt(
                bounds.minX() + (column + 0.5) * pixel, bounds.maxY() - (row + 0.5) * pixel)
            > 0.5) {
          image.setRGB(column, row, shadowed(image.getRGB(column, row) & 0xffffff));
        }
      }
    }
    return image;
  }

  /** Hatches the ground that breaks a layer's requirement. */
  static BufferedImage withKeptOut(BufferedImage image, Bounds bounds, KeepOut keepOut) {
    double pixel = bounds.width() / image.getWidth();
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        if (Palette.isOnHatching(column, row)
            && keepOut.breaksRequirement(
                new MapPoint(
                    bounds.minX() + (column + 0.5) * pixel, bounds.maxY() - (row + 0.5) * pixel))) {
          image.setRGB(column, row, Palette.KEEP_OUT);
        }
      }
    }
    return image;
  }

  /** How a colour looks in permanent shadow. */
  static int shadowed(int colour) {
    return Palette.mix(colour, Palette.PSR, 0.35);
  }

  /** How too steep ground looks, for the legend. */
  static int steepColour() {
    return tint(170, 0.35);
  }

  private static int tint(double grey, double share) {
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      colour |= (int) (grey + share * ((TOO_STEEP >> shift & 0xff) - grey)) << shift;
    }
    return colour;
  }
}
