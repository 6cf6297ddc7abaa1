package org.shadownav.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.shadownav.terrain.Bounds;
import org.shadownav.terrain.Relief;
import org.shadownav.terrain.Terrain;

/** The picture under the report's map. */
final class Hillshade {
  private static final int UNKNOWN = 0xe9ecef;
  private static final int TOO_STEEP = 0x9b4dca;

  private Hillshade() {}

  /** A PNG as a data address. Ground steeper than a limit is tinted. */
  static String dataAddress(
      Terrain terrain, Bounds bounds, int columns, int rows, double slopeLimit) {
    Relief relief = Relief.of(terrain, bounds, columns, rows);
    double[] shades =
        IntStream.range(0, columns * rows)
            .filter(i -> !Double.isNaN(relief.height(i % columns, i / columns)))
            .mapToDouble(i -> relief.shade(i % columns, i / columns))
            .sorted()
            .toArray();
    // Stretched, because gentle ground is otherwise one flat grey.
    double dark = shades.length == 0 ? 0 : shades[shades.length / 200] - 0.04;
    double bright = shades.length == 0 ? 1 : shades[shades.length - 1 - shades.length / 200] + 0.04;
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double grey =
            45
                + 195
                    * Math.max(
                        0, Math.min(1, (relief.shade(column, row) - dark) / (bright - dark)));
        int colour = tint(grey, relief.slope(column, row) > slopeLimit ? 0.35 : 0);
        image.setRGB(column, row, Double.isNaN(relief.height(column, row)) ? UNKNOWN : colour);
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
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
