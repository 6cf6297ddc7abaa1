package org.shadownav.camera;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.shadownav.api.FloatImage;
import org.shadownav.base.InputException;

/** Reads a picture as grey values from 0 to 1. */
public final class PictureFile {
  private static final int LEAST_SIDE = 64;

  private PictureFile() {}

  /**
   * From the stored samples, because Java's colour conversion would change a grey picture's gamma.
   */
  public static FloatImage read(Path file) {
    BufferedImage image;
    try (InputStream in = Files.newInputStream(file)) {
      image = ImageIO.read(in);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    if (image == null || Math.min(image.getWidth(), image.getHeight()) < LEAST_SIDE) {
      throw new InputException(
          file,
          "expected a PNG, JPEG, TIFF or BMP picture of at least "
              + LEAST_SIDE
              + " by "
              + LEAST_SIDE
              + " pixels");
    }
    if (image.getColorModel() instanceof IndexColorModel palette) {
      image = palette.convertToIntDiscrete(image.getRaster(), false);
    }
    int bands = image.getColorModel().getNumColorComponents();
    float[] grey = new float[image.getWidth() * image.getHeight()];
    float[] samples = new float[grey.length];
    for (int band = 0; band < bands; band++) {
      double white = bands * (Math.pow(2, image.getSampleModel().getSampleSize(band)) - 1);
      image.getRaster().getSamples(0, 0, image.getWidth(), image.getHeight(), band, samples);
      for (int i = 0; i < grey.length; i++) {
        grey[i] += (float) (samples[i] / white);
      }
    }
    return new FloatImage(image.getWidth(), image.getHeight(), grey);
  }
}
