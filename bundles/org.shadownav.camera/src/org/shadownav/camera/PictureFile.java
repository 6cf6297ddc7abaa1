package org.shadownav.camera;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.IIOException;
import javax.imageio.ImageReader;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;
import org.shadownav.api.FloatImage;
import org.shadownav.base.InputException;
import org.shadownav.base.file.ImageFile;
import org.shadownav.opencv.Mats;

/** Reads a picture as grey values from 0 to 1. */
public final class PictureFile {
  private static final int LEAST_SIDE = 64;

  /** Bytes of memory for each pixel, while a pair is read. */
  private static final int PIXEL_BYTES = 24;

  private PictureFile() {}

  /**
   * From the stored samples, because Java's colour conversion would change a grey picture's gamma.
   */
  public static FloatImage read(Path file, Consumer<String> warnings) {
    Optional<FloatImage> read;
    try {
      read =
          ImageFile.read(file, PictureFile::decode, note -> warnings.accept(file + ": " + note))
              .map(PictureFile::grey);
    } catch (IIOException e) {
      read = Optional.of(tiff(file).orElseThrow(() -> InputException.of(file, e)));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    if (read.filter(found -> Math.min(found.width(), found.height()) >= LEAST_SIDE).isEmpty()) {
      throw new InputException(
          file,
          "expected a PNG, JPEG, TIFF or BMP picture of at least "
              + LEAST_SIDE
              + " by "
              + LEAST_SIDE
              + " pixels");
    }
    FloatImage picture = read.orElseThrow();
    if (BayerPattern.isIn(picture)) {
      warnings.accept(file + ": this is a raw Bayer mosaic, which is turned into grey");
      return BayerPattern.removedFrom(picture);
    }
    return picture;
  }

  private static BufferedImage decode(ImageReader reader) throws IOException {
    if ((long) reader.getWidth(0) * reader.getHeight(0)
        > Runtime.getRuntime().maxMemory() / PIXEL_BYTES) {
      throw new IOException(
          "its "
              + reader.getWidth(0)
              + " by "
              + reader.getHeight(0)
              + " pixels are too many for the memory; reduce it, or raise -Xmx in"
              + " SHADOWNAV_JAVA_OPTIONS");
    }
    return reader.read(0);
  }

  /**
   * Java cannot read a compressed 16-bit TIFF with a predictor, which is what OpenCV and
   * ImageMagick write.
   */
  private static Optional<FloatImage> tiff(Path file) {
    if (!file.toString().matches("(?is).*\\.tiff?")) {
      return Optional.empty();
    }
    try (Mats mats = new Mats()) {
      Mat picture =
          mats.keep(
              Imgcodecs.imdecode(
                  mats.keep(new MatOfByte(Files.readAllBytes(file))), Imgcodecs.IMREAD_ANYDEPTH));
      if (picture.empty() || picture.depth() != CvType.CV_16U) {
        return Optional.empty();
      }
      picture.convertTo(picture, CvType.CV_32F, 1.0 / 0xffff);
      return Optional.of(Mats.image(picture));
    } catch (IOException | CvException e) {
      return Optional.empty();
    }
  }

  private static FloatImage grey(BufferedImage stored) {
    BufferedImage image = stored;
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
