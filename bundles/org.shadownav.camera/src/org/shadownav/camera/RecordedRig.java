package org.shadownav.camera;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.camera.calibration.Mounting;
import org.shadownav.camera.calibration.PictureSize;
import org.shadownav.camera.calibration.Pinhole;
import org.shadownav.camera.calibration.StereoCalibration;

/**
 * A calibrated rig, checked against one of its pairs, that prepares its pictures for perception.
 */
public final class RecordedRig implements AutoCloseable {
  private static final int LEAST_MATCHES = 10;

  /** Pixels. A smaller row offset is within the error of its own measurement. */
  private static final double LEAST_OFFSET = 0.25;

  /** Uneven ground accounts for this share of the height, and for so many degrees. */
  private static final double HEIGHT_TOLERANCE = 0.15;

  private static final double ANGLE_TOLERANCE = 4;

  private final StereoCalibration calibration;
  private final PictureSize size;
  private final Rectifier rectifier;
  private final GroundPlane ground;

  /**
   * Measures the row offset and the ground on a raw pair.
   *
   * @throws InputException if the pair is swapped, does not match, or does not fit the calibration
   */
  public RecordedRig(StereoCalibration calibration, RawPair pair, Consumer<String> warnings) {
    this.calibration = calibration;
    size = PictureSize.of(pair.left());
    rectifier = new Rectifier(calibration, size);
    try {
      calibration
          .left()
          .size()
          .filter(own -> !own.equals(size))
          .ifPresent(
              own ->
                  warnings.accept(
                      calibration.left().file()
                          + ": the calibration for "
                          + own
                          + " is scaled to pictures of "
                          + size));
      calibration.left().doubt(size).ifPresent(warnings);
      Optional<GroundPlane> seen = Optional.empty();
      if (pair.isBlank()) {
        warnings.accept(pair.name() + ": nothing can be seen in the pair");
      } else {
        seen = GroundPlane.fit(align(pair, warnings), rectifier.ideal(), calibration.baseline());
        if (seen.isEmpty() && calibration.mounting().height().isPresent()) {
          warnings.accept(
              pair.name()
                  + ": no ground is found in the pair, so its craters may be false; expected whole"
                  + " pictures, the right way up");
        }
      }
      ground = reconcile(seen, pair.name(), warnings);
    } catch (InputException e) {
      rectifier.close();
      throw e;
    }
  }

  /** Corrects the row offset, and gives the matches that agree with it. */
  private List<PatchMatch> align(RawPair pair, Consumer<String> warnings) {
    List<PatchMatch> matches = matches(pair.left(), pair.right());
    if (pair.isFromOneCamera()
        || share(matches, match -> Math.abs(match.disparity()) < 0.5) > 0.8) {
      throw new InputException(pair.name(), "both pictures are from the same camera");
    }
    if (share(matches, match -> match.disparity() > 0) < 0.5) {
      // With each picture through the other's lens, their rows need not agree at all.
      boolean swapped =
          share(matches(pair.right(), pair.left()), match -> match.disparity() > 0) > 0.5;
      throw new InputException(
          pair.name(),
          swapped
              ? "the pair is swapped: the first is the view from the right"
              : Text.format(
                  "the pictures do not match; expected one scene at one moment, from the cameras of"
                      + " this calibration, with rows that agree within %s pixels once rectified",
                  PatchMatch.BAND));
    }
    RowOffset offset = RowOffset.fit(matches);
    double rows =
        matches.stream().mapToDouble(match -> Math.abs(offset.at(match))).average().orElse(0);
    if (rows > LEAST_OFFSET) {
      rectifier.correct(offset);
      warnings.accept(
          Text.format(
              "%s: rows differ by %.1f pixels after rectification, which is corrected",
              pair.name(), rows * size.width() / rectifier.width()));
    }
    return matches;
  }

  /** The matches that share one row offset; none if they are too few to be more than chance. */
  private List<PatchMatch> matches(FloatImage left, FloatImage right) {
    List<FloatImage> rectified = rectifier.rectify(left, right);
    List<PatchMatch> all = PatchMatch.find(rectified.get(0), rectified.get(1));
    RowOffset offset = RowOffset.fit(all);
    List<PatchMatch> agreed =
        all.stream().filter(match -> offset.miss(match) < RowOffset.TOLERANCE).toList();
    return agreed.size() < Math.max(LEAST_MATCHES, all.size() / 2) ? List.of() : agreed;
  }

  private static double share(List<PatchMatch> matches, Predicate<PatchMatch> test) {
    return matches.stream().filter(test).count() / Math.max(1.0, matches.size());
  }

  /** What is given stands, unless the ground that was seen contradicts it. */
  private GroundPlane reconcile(
      Optional<GroundPlane> seen, String place, Consumer<String> warnings) {
    Mounting given = calibration.mounting();
    if (seen.isEmpty()) {
      if (given.height().isEmpty() || given.pitch().isEmpty()) {
        throw new InputException(
            place,
            "too little ground is seen to fit the camera's height and pitch; give them in a JSON"
                + " file, with another --camera");
      }
      return new GroundPlane(given.height().get(), given.pitch().get(), given.roll().orElse(0.0));
    }
    GroundPlane fitted = seen.get();
    Consumer<String> warn =
        text -> warnings.accept(place + ": " + text + "; the fitted value is used");
    return new GroundPlane(
        choose(
            given.height(),
            fitted.height(),
            HEIGHT_TOLERANCE * fitted.height(),
            "height is given as %.2f m, but the ground in view gives %.2f m",
            warn),
        choose(
            given.pitch(),
            fitted.pitch(),
            ANGLE_TOLERANCE,
            "pitch is given as %.1f°, but the ground in view gives %.1f°",
            warn),
        choose(
            given.roll().or(() -> given.pitch().map(any -> 0.0)),
            fitted.roll(),
            ANGLE_TOLERANCE,
            "roll is taken to be %.1f°, but the ground in view gives %.1f°",
            warn));
  }

  private static double choose(
      Optional<Double> given,
      double fitted,
      double tolerance,
      String disagreement,
      Consumer<String> warn) {
    if (given.isPresent() && Math.abs(given.get() - fitted) > tolerance) {
      warn.accept(Text.format(disagreement, given.get(), fitted));
      return fitted;
    }
    return given.orElse(fitted);
  }

  /** The camera's place over the ground: as given, or else as fitted. */
  public GroundPlane ground() {
    return ground;
  }

  /** A pair of this rig, undistorted, rectified, and reduced if it is large. */
  public StereoPair rectify(RawPair pair) {
    if (!PictureSize.of(pair.left()).equals(size)) {
      throw new InputException(
          pair.name(),
          "the pictures are "
              + PictureSize.of(pair.left())
              + " pixels; expected "
              + size
              + ", as the others are");
    }
    List<FloatImage> rectified = rectifier.rectify(pair.left(), pair.right());
    Pinhole ideal = rectifier.ideal();
    return new StereoPair(
        rectified.get(0),
        rectified.get(1),
        new StereoCamera(
            ideal.fx(),
            ideal.cx(),
            ideal.cy(),
            calibration.baseline(),
            ground.height(),
            ground.pitch()));
  }

  @Override
  public void close() {
    rectifier.close();
  }
}
