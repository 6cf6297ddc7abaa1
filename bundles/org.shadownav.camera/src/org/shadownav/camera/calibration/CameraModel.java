package org.shadownav.camera.calibration;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/**
 * One calibrated camera.
 *
 * @param size of the pictures that it was calibrated with, if its file says
 * @param pose in a frame that it shares with the other camera, if its file says
 */
public record CameraModel(
    Path file, Lens lens, Optional<PictureSize> size, Optional<CameraModel.Pose> pose) {
  /** A camera's centre in metres, and its axes. */
  public record Pose(Vector3 centre, Axes axes) {
    static final Pose ORIGIN = new Pose(Vector3.ZERO, Axes.SAME);

    /**
     * From the rotation and translation that take a point of the shared frame into the camera's.
     */
    static Pose of(Axes rotation, Vector3 translation) {
      return new Pose(rotation.outward(translation).times(-1), rotation);
    }
  }

  /**
   * How many times larger some pictures are than those of the calibration.
   *
   * @throws InputException if they cannot be the same view at another scale
   */
  public double scaleTo(PictureSize pictures) {
    PictureSize own = size.orElse(pictures);
    double scale = (double) pictures.width() / own.width();
    if (Math.abs(scale * own.height() - pictures.height()) > 1.5) {
      throw new InputException(
          file,
          "the calibration is for pictures of "
              + own
              + ", which cannot be scaled to these of "
              + pictures);
    }
    Pinhole pinhole = lens.pinhole().scaled(scale);
    double across = (2 * pinhole.cx() + 1) / pictures.width();
    double down = (2 * pinhole.cy() + 1) / pictures.height();
    // A crop moves the principal point along one axis; another size moves it along both alike.
    boolean resized =
        size.isEmpty()
            && Math.abs(Math.log(across)) > 0.15
            && Math.abs(Math.log(across / down)) < 0.08;
    if (resized
        || !(across > 0 && across < 2 && down > 0 && down < 2)
        || pinhole.fx() < pictures.width() / 20.0) {
      throw new InputException(
          file,
          Text.format(
              "the focal length (%.1f) and the principal point (cx %.1f, cy %.1f) do not fit images"
                  + " of %s; expected them in pixels. If they are for pictures of another size,"
                  + " state it as imageWidth and imageHeight",
              pinhole.fx(), pinhole.cx(), pinhole.cy(), pictures));
    }
    return scale;
  }

  /** A warning if its principal point seems mistyped, for pictures of some size. */
  public Optional<String> doubt(PictureSize raw) {
    Pinhole own = lens.pinhole().scaled(scaleTo(raw));
    double off = Math.hypot(own.cx() - raw.width() / 2.0, own.cy() - raw.height() / 2.0);
    boolean exchanged =
        off > 0.1 * raw.height()
            && off > 4 * Math.hypot(own.cy() - raw.width() / 2.0, own.cx() - raw.height() / 2.0);
    return Optional.of(
            Text.format(
                "%s: the principal point is %.1f, %.1f in pictures of %s; %s",
                file,
                own.cx(),
                own.cy(),
                raw,
                exchanged
                    ? "cx and cy may be exchanged"
                    : "expected pixels from the top left corner"))
        .filter(any -> exchanged || Math.hypot(own.cx(), own.cy()) < 0.02 * raw.width());
  }
}
