package org.shadownav.camera.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.opencv.Mats;

class StereoCalibrationTest {
  private static final double TOE = Math.toRadians(2);
  private static final double COS = Math.cos(TOE);
  private static final double SIN = Math.sin(TOE);

  /** The right camera stands 0.4 m along the left one's x axis, and is turned by the toe. */
  private static final String R = list(COS, 0, SIN, 0, 1, 0, -SIN, 0, COS);

  private static final String T = list(-0.4 * COS, 0, 0.4 * SIN);
  private static final String K1 = list(500, 0, 310, 0, 505, 250, 0, 0, 1);
  private static final String K2 = list(510, 0, 330, 0, 512, 235, 0, 0, 1);
  private static final String D1 = list(-0.2, 0.05, 0, 0, 0);
  private static final String D2 = list(-0.1, 0.02, 0, 0, 0);
  private static final String SAME = list(1, 0, 0, 0, 1, 0, 0, 0, 1);

  @TempDir private Path folder = Path.of("");
  private final List<String> warnings = new ArrayList<>();

  private static String list(double... values) {
    return Arrays.toString(values);
  }

  private static String matrix(String name, String data) {
    return name + ": !!opencv-matrix\n  rows: 3\n  cols: 3\n  dt: d\n  data: " + data + "\n";
  }

  private static String element(String name, String data) {
    return "<"
        + name
        + " type_id=\"opencv-matrix\"><dt>d</dt><data>\n"
        + data.replaceAll("[\\[\\],]", "")
        + "</data></"
        + name
        + ">";
  }

  private static String openCv(String translation) {
    return "%YAML:1.0\n---\n"
        + matrix("M1", K1)
        + matrix("D1", D1)
        + matrix("M2", K2)
        + matrix("D2", D2)
        + matrix("R", R)
        + matrix("T", translation);
  }

  private static List<String> ros() {
    String form =
        "image_width: 640\n"
            + "image_height: 480\n"
            + "camera_matrix: {data: %s}\n"
            + "distortion_model: plumb_bob\n"
            + "distortion_coefficients: {data: %s}\n"
            + "rectification_matrix: {data: %s}\n"
            + "projection_matrix: {data: [500, 0, 320, %d, 0, 500, 240, 0, 0, 0, 1, 0]}\n";
    return List.of(
        Text.format(form, K1, D1, SAME, 0),
        Text.format(form, K2, D2, list(COS, 0, -SIN, 0, 1, 0, SIN, 0, COS), -200));
  }

  /** In a frame whose x is ahead, y to the right and z down, as a rover's is. */
  private static List<String> cahvor() {
    String form =
        "Dimensions = 640 480\nC = 1 %s -2\nA = %s\nH = %s\nV = %s\nO = %2$s\nR = 0 %s\nHs = 500\n";
    return List.of(
        Text.format(form, 0, "1 0 0", "310 500 0", "250 0 505", "-0.2 0.05"),
        Text.format(
            form,
            0.4,
            COS + " " + -SIN + " 0",
            (330 * COS + 510 * SIN) + " " + (510 * COS - 330 * SIN) + " 0",
            235 * COS + " " + -235 * SIN + " 512",
            "-0.1 0.02"));
  }

  static Stream<List<String>> formats() {
    return Stream.of(
        List.of(openCv(T)),
        List.of(openCv(list(-400 * COS, 0, 400 * SIN))),
        List.of(
            "<?xml version=\"1.0\"?>\n<opencv_storage>"
                + element("cameraMatrix1", K1)
                + element("distCoeffs1", D1)
                + element("cameraMatrix2", K2)
                + element("distCoeffs2", D2)
                + element("R", list(0, TOE, 0))
                + element("T", T)
                + "</opencv_storage>"),
        List.of(
            matrix("R", R)
                + matrix("T", T)
                + matrix("P1", list(9, 0, 3, 0, 0, 9, 2, 0, 0, 0, 1, 0))
                + matrix("P2", list(9, 0, 3, -4, 0, 9, 2, 0, 0, 0, 1, 0)),
            matrix("M1", K1) + matrix("D1", D1) + matrix("M2", K2) + matrix("D2", D2)),
        ros(),
        List.of(ros().get(1), ros().get(0)),
        cahvor(),
        List.of(String.join("\n", cahvor())),
        List.of(
            "cam0:\n"
                + "  camera_model: pinhole\n"
                + "  intrinsics: [500, 505, 310, 250]\n"
                + "  distortion_model: radtan\n"
                + "  distortion_coeffs: [-0.2, 0.05, 0, 0]\n"
                + "  resolution: [640, 480]\n"
                + "cam1:\n"
                + "  intrinsics: [510, 512, 330, 235]\n"
                + "  distortion_model: radtan\n"
                + "  distortion_coeffs: [-0.1, 0.02, 0, 0]\n"
                + "  T_cn_cnm1: "
                + List.of(
                    list(COS, 0, SIN, -0.4 * COS),
                    list(0, 1, 0, 0),
                    list(-SIN, 0, COS, 0.4 * SIN),
                    list(0, 0, 0, 1))));
  }

  private StereoCalibration read(List<String> texts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve("camera" + files.size()), text));
    }
    return StereoCalibration.read(files, warnings::add);
  }

  /**
   * Where a raw picture shows what its rectified camera sees at a point of the plane at depth 1.
   */
  private static double[] raw(Lens lens, Axes axes, double x, double y) {
    try (Mats mats = new Mats()) {
      Mat columns = mats.next();
      Mat rows = mats.next();
      lens.map(axes, new Pinhole(100, 100, -100 * x, -100 * y), new Size(2, 2), columns, rows);
      return new double[] {columns.get(0, 0)[0], rows.get(0, 0)[0]};
    }
  }

  private static double[] project(double x, double y, double[] camera) {
    double squared = x * x + y * y;
    double factor = 1 + camera[4] * squared + camera[5] * squared * squared;
    return new double[] {camera[2] + camera[0] * x * factor, camera[3] + camera[1] * y * factor};
  }

  @ParameterizedTest
  @MethodSource("formats")
  void everyFormatPutsAPointWhereTheRigSeesIt(List<String> texts) throws IOException {
    StereoCalibration rig = read(texts);
    assertThat(rig.baseline()).isCloseTo(0.4, within(1e-9));
    // The point is 1.5 m to the right, 0.8 m down and 4 m ahead.
    assertThat(raw(rig.left().lens(), rig.leftAxes(), 1.5 / 4, 0.2))
        .containsExactly(
            project(1.5 / 4, 0.2, new double[] {500, 505, 310, 250, -0.2, 0.05}), within(0.01));
    double depth = 4 * COS - 1.1 * SIN;
    assertThat(raw(rig.right().lens(), rig.rightAxes(), 1.1 / 4, 0.2))
        .containsExactly(
            project(
                (1.1 * COS + 4 * SIN) / depth,
                0.8 / depth,
                new double[] {510, 512, 330, 235, -0.1, 0.02}),
            within(0.01));
  }

  @Test
  void aCalibrationOfAnotherSizeIsScaledOnlyIfItStatesItsOwn() throws IOException {
    CameraModel sized = read(ros()).left();
    assertThat(sized.scaleTo(new PictureSize(320, 240))).isEqualTo(0.5);
    assertThatThrownBy(() -> sized.scaleTo(new PictureSize(640, 400)))
        .hasMessageContainingAll("640 by 480", "640 by 400");
    CameraModel unsized = read(List.of(openCv(T))).left();
    assertThat(unsized.scaleTo(new PictureSize(640, 480))).isEqualTo(1);
    assertThatThrownBy(() -> unsized.scaleTo(new PictureSize(320, 240)))
        .hasMessageContaining("another size");
    assertThatThrownBy(() -> unsized.scaleTo(new PictureSize(1280, 960)))
        .hasMessageContaining("another size");
  }

  @Test
  void whatIsMissingOrWrongIsNamed() {
    Map.of(
            "1 camera",
            List.of(ros().get(0)),
            "how far apart",
            List.of(ros().get(0), ros().get(0)),
            "not to the right",
            List.of(openCv(list(0.4, 0, 0))),
            "T has 2 numbers",
            List.of(openCv("[1, 2]")),
            "CAHVORE",
            List.of(cahvor().get(0) + "E = 0 0 0"),
            "line 2",
            List.of("a: 1\n b: 2"),
            "no calibration",
            List.of("notes"),
            "\"omni\"",
            List.of("cam0: {camera_model: omni, intrinsics: [1, 2, 3, 4, 5]}"))
        .forEach(
            (words, texts) ->
                assertThatThrownBy(() -> read(texts))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("camera0", words));
  }

  @Test
  void aRegionOfInterestAndBinningMoveThePrincipalPoint() throws IOException {
    String window =
        "camera_name: a\n"
            + "binning_x: 2\n"
            + "binning_y: 2\n"
            + "roi: {x_offset: 40, y_offset: 20, width: 400, height: 300, do_rectify: true}\n";
    CameraModel left = read(ros().stream().map(text -> text + window).toList()).left();
    assertThat(left.lens().pinhole()).isEqualTo(new Pinhole(250, 252.5, 134.75, 114.75));
    assertThat(left.size()).contains(new PictureSize(200, 150));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFisheyeFlagIsUsedAndAnyOtherKeyIsNamed() throws IOException {
    String text =
        openCv(T).replace(", 0.0, 0.0, 0.0]", ", 0.0, 0.0]") + "fisheye_model: 1\nexposure: 3\n";
    assertThat(((Lens.Polynomial) read(List.of(text)).left().lens()).fisheye()).isTrue();
    assertThat(warnings).singleElement().asString().endsWith("the key \"exposure\" is not used");
  }

  static Stream<List<String>> misleading() {
    String own = "{\"focalLength\": 500, \"cx\": 320, \"cy\": 240, \"baseline\": 0.3}";
    String projection = list(500, 0, 320, 0, 0, 500, 240, 0, 0, 0, 1, 0);
    return Stream.of(
        List.of(openCv(T).replace("D1", "lens_left").replace("D2", "lens_right"), "lens_left is"),
        List.of(own.replace("}", ", \"k1\": -0.2}"), "k1 is"),
        List.of(openCv(T) + "camera_type: KannalaBrandt8\n", "camera_type is"),
        List.of(own.replace("500", "null"), "focalLength is null"),
        List.of(own.replace("}", ", \"width\": -5}"), "width is -5"),
        List.of(own.replace("0.3", "1e-9"), "the baseline is"),
        List.of(
            matrix("R", R)
                + matrix("T", T)
                + matrix("R1", SAME)
                + matrix("R2", SAME)
                + matrix("P1", projection)
                + matrix("P2", projection),
            "lacks their intrinsics"));
  }

  @ParameterizedTest
  @MethodSource("misleading")
  void whatWouldBeMisreadIsRefusedByName(List<String> textAndCause) {
    assertThatThrownBy(() -> read(textAndCause.subList(0, 1)))
        .hasMessageContaining(textAndCause.get(1));
  }

  @Test
  void aSkewAndAKeyThatIsGivenTwiceAreRefused() {
    assertThatThrownBy(
            () -> read(List.of(openCv(T).replace(K1, list(500, 40, 310, 0, 505, 250, 0, 0, 1)))))
        .hasMessageContaining("skew of 40");
    assertThatThrownBy(() -> read(List.of(openCv(T) + matrix("T", T))))
        .hasMessageContaining("duplicate key T");
  }

  @Test
  void aCahvorFilesOtherKeyIsNamed() throws IOException {
    read(List.of(cahvor().get(0) + "height = 3.5\n", cahvor().get(1)));
    assertThat(warnings).singleElement().asString().contains("\"height\"").doesNotContain("Hs");
  }

  @ParameterizedTest
  @CsvSource({"240,320,exchanged", "0,0,top left corner", "330,228,", "120,240,"})
  void aMistypedPrincipalPointIsDoubted(int cx, int cy, String doubt) throws IOException {
    String json =
        Text.format("{\"focalLength\": 500, \"cx\": %d, \"cy\": %d, \"baseline\": 0.3}", cx, cy);
    assertThat(read(List.of(json)).left().doubt(new PictureSize(640, 480)).orElse(""))
        .matches(doubt == null ? "" : ".*" + doubt);
  }
}
