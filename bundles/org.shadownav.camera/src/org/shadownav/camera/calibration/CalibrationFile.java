package org.shadownav.camera.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.Text;

/**
 * What one file says of a stereo rig, which may be only a part.
 *
 * @param cameras none, one or two
 * @param relative the second camera in the first one's frame
 */
record CalibrationFile(
    List<CameraModel> cameras,
    Optional<CameraModel.Pose> relative,
    Optional<PictureSize> size,
    Mounting mounting) {
  private static final String MATRIX = "(k|m|cm|mtx|cameramatrix|intrinsics?|intrinsicmatrix)";
  private static final String DISTORTION =
      "(d|dist|distcoeffs?|distortion|distortioncoeffs|distortioncoefficients)";
  private static final String PROJECTION = "(p|projection|projectionmatrix)";

  static final String NEEDS_INTRINSICS =
      "it says how the cameras are turned, but lacks their intrinsics: P1 and P2 describe rectified"
          + " pictures. Give the file with M1, D1, M2 and D2 too, with another --camera; or, for"
          + " pictures that are rectified, keep only P1 and P2";

  /** What programs add to a name to tell two cameras apart, the left one first. */
  private static final List<List<String>> SIDES =
      List.of(
          List.of("left", "right"),
          List.of("l", "r"),
          List.of("0", "1"),
          List.of("1", "2"),
          List.of("cam0", "cam1"),
          List.of("camera1", "camera2"),
          List.of(""));

  static CalibrationFile read(Path file, Consumer<String> warnings) {
    String text = TextFile.read(file);
    return InputException.at(
        file,
        () ->
            CahvorFormat.recognises(text)
                ? ofVectors(file, text, warnings)
                : of(file, CalibrationEntries.parse(file, text), warnings));
  }

  private static CalibrationFile ofVectors(Path file, String text, Consumer<String> warnings) {
    List<CameraModel> cameras = CahvorFormat.read(file, text);
    List<String> unused = CahvorFormat.unusedKeys(text);
    if (!unused.isEmpty()) {
      warnings.accept(Text.notUsed(file, "key", unused));
    }
    return new CalibrationFile(cameras, Optional.empty(), Optional.empty(), Mounting.UNKNOWN);
  }

  private static List<CameraModel> cameras(Path file, CalibrationEntries entries) {
    if (entries.has("focallength") && !entries.has(MATRIX)) {
      return rectified(file, entries);
    }
    if (entries.numbers("cam0intrinsics").filter(values -> values.length < 9).isPresent()) {
      return Stream.of("cam0", "cam1")
          .filter(name -> entries.has(name + "intrinsics"))
          .map(name -> kalibr(file, entries, name))
          .toList();
    }
    return SIDES.stream()
        .filter(
            sides ->
                sides.stream()
                    .allMatch(
                        side ->
                            entries.has(named(MATRIX, side))
                                || entries.has(named(PROJECTION, side))))
        .findFirst()
        .orElse(List.of())
        .stream()
        .map(side -> matrices(file, entries, side))
        .toList();
  }

  /**
   * Whether its cameras are those of pictures that have been rectified, and the raw ones differ.
   */
  private static boolean lacksIntrinsics(
      CalibrationEntries entries, List<CameraModel> cameras, Optional<CameraModel.Pose> relative) {
    String side = "(left|right|[lr012]|cam[01]|camera[12])?";
    return entries.has(named(PROJECTION, side))
        && !entries.has(named(MATRIX, side) + "|focallength")
        && (relative.isPresent() && entries.has("r[12lr]")
            || Stream.concat(
                    relative.stream(), cameras.stream().flatMap(camera -> camera.pose().stream()))
                .anyMatch(pose -> pose.axes().x().x() + pose.axes().z().z() < 2 - 1e-9));
  }

  private static CalibrationFile of(
      Path file, CalibrationEntries entries, Consumer<String> warnings) {
    entries.requireNoNull(
        "focallength|cx|cy|baseline|" + named(MATRIX, "(left|right|[lr012]|cam[01])?"));
    List<CameraModel> cameras = cameras(file, entries);
    Optional<CameraModel.Pose> relative =
        entries
            .numbers("t|tvec|trans|translation|translationvector", 3)
            .map(
                shift ->
                    CameraModel.Pose.of(
                        Axes.of(
                            entries
                                .numbers("r|om|rvec|rot|rotation|rotationmatrix|rotationvector")
                                .orElseThrow(
                                    () ->
                                        new IllegalArgumentException(
                                            "there is a translation, but no rotation R"))),
                        Vector3.of(shift, 0)));
    // Beside a width, a height is the picture's.
    Mounting mounting =
        new Mounting(
            entries.number(
                entries.has("width") && !entries.has("focallength")
                    ? "cameraheight"
                    : "height|cameraheight"),
            entries.number("pitch"),
            entries.number("roll"));
    if (cameras.isEmpty()
        && relative.isEmpty()
        && mounting.equals(Mounting.UNKNOWN)
        && size(entries, "").isEmpty()) {
      throw new IllegalArgumentException(
          "no calibration was found; expected OpenCV's YAML or XML, ROS camera_info, a Kalibr"
              + " camchain, a CAHV or CAHVOR model, or JSON with focalLength, cx, cy and baseline");
    }
    Optional<PictureSize> size = size(entries, "");
    boolean rectifiedOnly = lacksIntrinsics(entries, cameras, relative);
    if (rectifiedOnly && relative.isEmpty()) {
      throw new IllegalArgumentException(NEEDS_INTRINSICS);
    }
    List<CameraModel> raw = rectifiedOnly ? List.of() : cameras;
    List<String> unused =
        UnusedKeys.of(
            entries,
            raw.stream()
                .anyMatch(
                    camera ->
                        camera.lens() instanceof Lens.Polynomial lens
                            && lens.coefficients().isEmpty()));
    if (!unused.isEmpty()) {
      warnings.accept(Text.notUsed(file, "key", unused));
    }
    return new CalibrationFile(raw, relative, size, mounting);
  }

  private static String named(String pattern, String side) {
    return side + pattern + "|" + pattern + side;
  }

  private static Optional<PictureSize> size(CalibrationEntries entries, String side) {
    String prefix = "(" + side + ")?";
    for (CalibrationEntries.Entry entry : entries.unused()) {
      if (entry.key().matches("(image)?width|imageheight")) {
        Text.number(entry.text()).ifPresent(pixels -> Limits.positive(pixels, entry.name()));
      }
    }
    return entries
        .numbers(prefix + "(imagesize|imgsize|size|resolution)" + prefix, 2)
        .or(
            () ->
                Stream.of("image", "imagesize", entries.has("focallength") ? "image" : "")
                    .filter(word -> entries.has(prefix + word + "height"))
                    .flatMap(
                        word ->
                            entries
                                .number(prefix + word + "width")
                                .flatMap(
                                    width ->
                                        entries
                                            .number(prefix + word + "height")
                                            .map(height -> new double[] {width, height}))
                                .stream())
                    .findFirst())
        .map(sides -> new PictureSize((int) sides[0], (int) sides[1]));
  }

  /** Our own file, of a pair that is rectified already. */
  private static List<CameraModel> rectified(Path file, CalibrationEntries entries) {
    ToDoubleFunction<String> value =
        name ->
            entries
                .number(name.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new IllegalArgumentException(Text.quote(name) + " is missing"));
    double focalLength = value.applyAsDouble("focalLength");
    double baseline = value.applyAsDouble("baseline");
    Limits.positive(focalLength, "focalLength");
    Limits.positive(baseline, "baseline");
    Lens lens =
        Lens.of(
            new Pinhole(
                focalLength, focalLength, value.applyAsDouble("cx"), value.applyAsDouble("cy")),
            "",
            new double[0]);
    return Stream.of(0.0, baseline)
        .map(
            right ->
                new CameraModel(
                    file,
                    lens,
                    size(entries, ""),
                    Optional.of(new CameraModel.Pose(new Vector3(right, 0, 0), Axes.SAME))))
        .toList();
  }

  private static CameraModel kalibr(Path file, CalibrationEntries entries, String name) {
    String model = entries.word(name + "cameramodel");
    if (!model.isEmpty() && !"pinhole".equals(model)) {
      throw new IllegalArgumentException(
          name + "'s camera_model is " + Text.quote(model) + "; expected pinhole");
    }
    double[] values = entries.numbers(name + "intrinsics", 4).orElseThrow();
    return new CameraModel(
        file,
        Lens.of(
            new Pinhole(values[0], values[1], values[2], values[3]),
            entries.word(name + "distortionmodel"),
            entries.numbers(name + DISTORTION).orElse(new double[0])),
        size(entries, name),
        "cam0".equals(name)
            ? Optional.of(CameraModel.Pose.ORIGIN)
            : entries
                .numbers(name + "tcncnm1", 16, 12)
                .map(
                    t ->
                        CameraModel.Pose.of(
                            Axes.of(
                                new double[] {
                                  t[0], t[1], t[2], t[4], t[5], t[6], t[8], t[9], t[10]
                                }),
                            new Vector3(t[3], t[7], t[11]))));
  }

  /**
   * A camera as OpenCV and ROS give it. Its rectification and projection, if given, fix its pose.
   */
  private static CameraModel matrices(Path file, CalibrationEntries entries, String side) {
    Optional<double[]> projection = entries.numbers(named(PROJECTION, side), 12);
    double[] matrix = entries.numbers(named(MATRIX, side), 9).or(() -> projection).orElseThrow();
    String own = "(" + side + ")?";
    String model = entries.word(own + "distortionmodel");
    SensorWindow window = SensorWindow.of(entries, own);
    return new CameraModel(
        file,
        Lens.of(
            window.applyTo(Pinhole.of(matrix)),
            entries.word(own + "(is|use)?fisheye(model)?").matches("1|true") ? "fisheye" : model,
            entries.numbers(named(DISTORTION, side)).orElse(new double[0])),
        window.applyTo(size(entries, side)),
        projection.map(
            p ->
                new CameraModel.Pose(
                    new Vector3(-p[3] / p[0], -p[7] / p[5], 0),
                    entries
                        .numbers(named("(r|rectification|rectificationmatrix)", side), 9)
                        .map(Axes::of)
                        .orElse(Axes.SAME)
                        .inverse())));
  }
}
