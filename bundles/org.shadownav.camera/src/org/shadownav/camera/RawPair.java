package org.shadownav.camera;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.shadownav.api.FloatImage;
import org.shadownav.base.InputException;
import org.shadownav.camera.calibration.PictureSize;

/**
 * Two pictures of one size, as the cameras gave them.
 *
 * @param name what a message calls them
 */
public record RawPair(FloatImage left, FloatImage right, String name) {
  public RawPair {
    if (!PictureSize.of(left).equals(PictureSize.of(right))) {
      throw new InputException(
          name,
          "the left image is "
              + PictureSize.of(left)
              + " pixels, but the right one is "
              + PictureSize.of(right));
    }
  }

  public static RawPair read(Path left, Path right, Consumer<String> warnings) {
    return new RawPair(
        PictureFile.read(left, warnings),
        PictureFile.read(right, warnings),
        left + " and " + right);
  }

  /** Whether either picture shows nothing, as when the lamp is off. */
  public boolean isBlank() {
    return Exposure.isBlank(left) || Exposure.isBlank(right);
  }

  boolean isFromOneCamera() {
    return Arrays.equals(left.toArray(), right.toArray());
  }
}
