package org.shadownav.camera.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;

/** Judges the keys of a calibration that were not read. */
final class UnusedKeys {
  /** What calibrating programs note of their work, or derive from the rest. */
  private static final Pattern RECORDS =
      Pattern.compile(
          "(left|right|cam(era)?\\d)?(cameraname|name|rostopic|camoverlaps|header.*|frameid|roidorectify"
              + "|calibrationtime|nrofframes|nframes|board(width|height)|squaresize|flags|.*(reprojectionerrors?|rms)|[efq])");

  /** The names and the values that describe a lens or a crop. */
  private static final Pattern OF_A_LENS =
      Pattern.compile(
          ".*(dist(?!ance)|coef|radial|tangential|fisheye|binning|skew).*|(.*(left|right|cam(era)?\\d?))?(k[c1-6]|p[12]|xi|roi)");

  private static final Pattern OTHER_MODEL =
      Pattern.compile("(?is).*(fisheye|equidistant|kannala|omni).*|mei|ds|eucm");

  /** A value that changes nothing. */
  private static final Pattern NEUTRAL =
      Pattern.compile("(?i)[-+0.e,\\s]*+|false|none|null|plumb_bob|radtan");

  private static final Set<Integer> COEFFICIENTS = Set.of(4, 5, 8);

  private UnusedKeys() {}

  /**
   * Refuses those that would change where a pixel looks, and gives the names of the others.
   *
   * @param undistorted whether the file has a camera for which no distortion was found
   */
  static List<String> of(CalibrationEntries entries, boolean undistorted) {
    List<String> names = new ArrayList<>();
    for (CalibrationEntries.Entry entry : entries.unused()) {
      if (!RECORDS.matcher(entry.key()).matches()) {
        if (describesLens(entry, undistorted)) {
          throw new IllegalArgumentException(
              entry.name()
                  + " is "
                  + Text.quote(entry.text())
                  + ", which seems to describe the lens, but is not read here. Give"
                  + " distortion_coefficients beside a camera_matrix, as ROS and OpenCV do, with"
                  + " distortion_model: equidistant for a fisheye; a file with focalLength is for"
                  + " rectified pairs");
        }
        names.add(entry.name());
      }
    }
    return names;
  }

  private static boolean describesLens(CalibrationEntries.Entry entry, boolean undistorted) {
    String[] words = entry.text().split("[\\s,]+");
    boolean coefficients =
        COEFFICIENTS.contains(words.length)
            && Stream.of(words).allMatch(word -> Math.abs(Text.number(word).orElse(1e9)) < 100)
            && !entry.key().matches(".*(quat|orient|rot).*");
    return entry.key().matches(".*(model|type)") && OTHER_MODEL.matcher(entry.text()).matches()
        || !NEUTRAL.matcher(entry.text()).matches()
            && (undistorted
                ? coefficients || OF_A_LENS.matcher(entry.key()).matches()
                : entry
                    .key()
                    .matches(".*(fisheye|binning|skew).*|(.*(left|right|cam(era)?\\d?))?(xi|roi)"));
  }
}
