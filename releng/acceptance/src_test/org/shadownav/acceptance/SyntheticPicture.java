package org.shadownav.acceptance;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.shadownav.render.OrbitalRenderer;
import org.shadownav.render.OrbitalScene;

/** Orbital pictures of synthetic ground at 1 m a pixel, across the middle of the level site. */
final class SyntheticPicture {
  private static final int SIDE = 160;
  private static final OrbitalScene SCENE =
      OrbitalScene.of(77, SIDE, new OrbitalRenderer(270, 20, 0));

  private SyntheticPicture() {}

  /** Writes a GeoTIFF from x = 0, which repeats one scene along so many columns. */
  static void write(Shell shell, String name, int columns) throws IOException {
    BufferedImage image = new BufferedImage(columns, SIDE, BufferedImage.TYPE_BYTE_GRAY);
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < columns; column++) {
        double brightness = SCENE.brightness().get(column % SIDE, row);
        image.getRaster().setSample(column, row, 0, Math.min(255, 1 + 110 * brightness));
      }
    }
    ImageIO.write(image, "png", shell.folder().resolve(name + ".png").toFile());
    shell
        .run(
            "gdal_translate -a_srs IAU_2015:30135 -a_ullr 0 {} {} {} {} {}",
            500 + SIDE / 2,
            columns,
            500 - SIDE / 2,
            name + ".png",
            name + ".tif")
        .ok();
  }
}
