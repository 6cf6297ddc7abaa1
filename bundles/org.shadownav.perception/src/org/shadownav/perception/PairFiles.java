package org.shadownav.perception;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.JsonValue;

/** Stereo pairs and their cameras, as files. */
public final class PairFiles {
  private static final int LEAST_SIDE = 64;
  private static final int PATCH = 48;

  private PairFiles() {}

  /** Reads a pair, and refuses one that cannot be right. */
  public static StereoPair read(Path left, Path right, Path cameraFile) {
    StereoCamera camera = camera(cameraFile);
    StereoPair pair =
        InputException.at(
            left + " and " + right, () -> new StereoPair(image(left), image(right), camera));
    int width = pair.left().width();
    int height = pair.left().height();
    if (camera.cx() < 0
        || camera.cx() > width
        || camera.cy() < 0
        || camera.cy() > height
        || camera.focalLength() < width / 20.0) {
      throw new InputException(
          cameraFile,
          "focalLength, cx and cy do not fit images of "
              + width
              + " by "
              + height
              + "; expected them in pixels");
    }
    if (camera.groundDisparity(height) <= 0 || camera.groundDisparity(height) > width / 2.0) {
      throw new InputException(
          cameraFile,
          "this rig could not see the ground in stereo; expected baseline and height in metres, and"
              + " pitch in degrees below level");
    }
    requireLeftOnTheLeft(pair, left + " and " + right);
    return pair;
  }

  private static StereoCamera camera(Path file) {
    JsonValue json = JsonValue.read(file);
    return InputException.at(
        file,
        () ->
            new StereoCamera(
                json.get("focalLength").number(),
                json.get("cx").number(),
                json.get("cy").number(),
                json.get("baseline").number(),
                json.get("height").number(),
                json.get("pitch").number()));
  }

  /** The content of a camera file. */
  public static String text(StereoCamera camera) {
    return JsonObject.document(
        new JsonObject()
            .put("focalLength", camera.focalLength(), 4)
            .put("cx", camera.cx())
            .put("cy", camera.cy())
            .put("baseline", camera.baseline())
            .put("height", camera.height())
            .put("pitch", camera.pitch()));
  }

  /**
   * From the stored samples, because Java's colour conversion would change a grey picture's gamma.
   */
  private static FloatImage image(Path file) {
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

  /** Strips of the ground vote on the side to which they move between the pictures. */
  private static void requireLeftOnTheLeft(StereoPair pair, String names) {
    int height = pair.left().height();
    int reach = (int) (1.5 * pair.camera().groundDisparity(height)) + 2;
    int[] votes = new int[3];
    for (int row = height / 2; row < height; row += height / 40) {
      for (int column = PATCH; column < pair.left().width() - PATCH; column += 3 * PATCH) {
        int best = 0;
        double most = 0.6;
        boolean found = false;
        for (int shift = -reach; shift <= reach; shift++) {
          double likeness = correlation(pair, column, row, shift);
          if (likeness > most) {
            most = likeness;
            best = shift;
            found = true;
          }
        }
        votes[1 + Integer.signum(best)] += found ? 1 : 0;
      }
    }
    if (votes[0] > 10 + 2 * votes[2]) {
      throw new InputException(names, "the pair is swapped: the first is the view from the right");
    }
    if (votes[1] > 10 + 4 * (votes[0] + votes[2])) {
      throw new InputException(names, "both pictures are from the same camera");
    }
  }

  /** Of the changes along a strip, so that the lamp's smooth fall-off does not count. */
  private static double correlation(StereoPair pair, int column, int row, int shift) {
    double both = 0;
    double lefts = 0;
    double rights = 0;
    for (int i = column; i < column + PATCH; i++) {
      double left = pair.left().get(i + 3, row) - pair.left().get(i, row);
      double right = pair.right().get(i + 3 - shift, row) - pair.right().get(i - shift, row);
      both += left * right;
      lefts += left * left;
      rights += right * right;
    }
    return both / Math.sqrt(lefts * rights);
  }
}
