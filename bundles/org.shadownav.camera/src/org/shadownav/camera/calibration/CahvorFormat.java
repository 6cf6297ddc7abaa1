package org.shadownav.camera.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * JPL's CAHV and CAHVOR models, as lines such as {@code C = 0 0 0} or as a PDS label's components.
 */
final class CahvorFormat {
  static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

  private static final String LETTERS = "CAHVORE";
  private static final Pattern VECTOR =
      Pattern.compile(
          "(?m)^[ \\t]*(?:([CAHVORE])|MODEL_COMPONENT_([1-7]))[ \\t]*[=:][\\s(\\[]*"
              + String.join("[\\s,]+", Collections.nCopies(3, "(" + NUMBER + ")")));
  private static final Pattern SIZE =
      Pattern.compile("(?mi)^\\s*Dimensions\\s*[=:][\\s(\\[]*(\\d{1,6})[\\s,]+(\\d{1,6})");

  /** The start of a line with a value, other than the model's and those that follow from it. */
  private static final Pattern OTHER_KEY =
      Pattern.compile(
          "(?mi)^[ \\t]*+(?!(?:[CAHVORS]|[HV][sc]|Theta|Model|Dimensions|S internal)[ \\t]*[=:])"
              + "(\\p{L}[\\w ]{0,40}?)[ \\t]*[=:]");

  private CahvorFormat() {}

  /** None for a PDS label, which is mostly about other things. */
  static List<String> unusedKeys(String text) {
    return text.contains("MODEL_COMPONENT_")
        ? List.of()
        : OTHER_KEY.matcher(text).results().map(line -> line.group(1)).distinct().toList();
  }

  static boolean recognises(String text) {
    return VECTOR
        .matcher(text)
        .results()
        .anyMatch(line -> "C".equals(line.group(1)) || "1".equals(line.group(2)));
  }

  /** The file's cameras: a vector that is given again begins the next one. */
  static List<CameraModel> read(Path file, String text) {
    if (text.matches("(?s).*(LENSMODEL|DISTORTION)_OPENCV.*")) {
      throw new IllegalArgumentException(
          "this CAHV model has OpenCV's distortion added; expected plain CAHV or CAHVOR, or"
              + " OpenCV's own file");
    }
    List<Map<Character, Vector3>> models = new ArrayList<>();
    for (Matcher line = VECTOR.matcher(text); line.find(); ) {
      char letter =
          line.group(1) == null
              ? LETTERS.charAt(Integer.parseInt(line.group(2)) - 1)
              : line.group(1).charAt(0);
      if (models.isEmpty() || models.get(models.size() - 1).containsKey(letter)) {
        models.add(new HashMap<>());
      }
      models
          .get(models.size() - 1)
          .put(
              letter,
              new Vector3(
                  Double.parseDouble(line.group(3)),
                  Double.parseDouble(line.group(4)),
                  Double.parseDouble(line.group(5))));
    }
    Optional<PictureSize> size =
        SIZE.matcher(text)
            .results()
            .findFirst()
            .map(
                line ->
                    new PictureSize(
                        Integer.parseInt(line.group(1)), Integer.parseInt(line.group(2))));
    return models.stream().map(vectors -> camera(file, vectors, size)).toList();
  }

  private static CameraModel camera(
      Path file, Map<Character, Vector3> vectors, Optional<PictureSize> size) {
    if (vectors.containsKey('E')) {
      throw new IllegalArgumentException("the model is CAHVORE; expected CAHV or CAHVOR");
    }
    boolean distorted = vectors.containsKey('O') || vectors.containsKey('R');
    Vector3 axis = vector(vectors, 'A');
    Vector3 ahead = axis.unit();
    Vector3 h = vector(vectors, 'H').times(1 / axis.length());
    Vector3 v = vector(vectors, 'V').times(1 / axis.length());
    Vector3 right = h.plus(-h.dot(ahead), ahead).unit();
    Axes axes = new Axes(right, ahead.cross(right), ahead);
    if (!(v.dot(axes.y()) > 0)) {
      throw new IllegalArgumentException(
          "A, H and V are not a camera's: expected H to the right of A, and V below it");
    }
    return new CameraModel(
        file,
        new Lens.Cahvor(
            axes.inward(h),
            axes.inward(v),
            axes.inward(distorted ? vector(vectors, 'O').unit() : ahead),
            distorted ? vector(vectors, 'R') : Vector3.ZERO),
        size,
        Optional.of(new CameraModel.Pose(vector(vectors, 'C'), axes)));
  }

  private static Vector3 vector(Map<Character, Vector3> vectors, char letter) {
    return Optional.ofNullable(vectors.get(letter))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the vector "
                        + letter
                        + " is missing; expected a line such as \""
                        + letter
                        + " = 0 0 1\""));
  }
}
