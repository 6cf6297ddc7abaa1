package org.shadownav.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.perception.GroundPoint;
import org.shadownav.render.CameraRig;
import org.shadownav.render.RenderedPair;
import org.shadownav.world.LocalSurface;

class RecordedRigTest {
  private static final StereoCamera CAMERA = new StereoCamera(260, 159.5, 119.5, 0.3, 1.6, 20);
  private final StereoPair pair = shoot(0);

  @TempDir private Path folder = Path.of("");
  private final List<String> warnings = new ArrayList<>();

  private static StereoPair shoot(double y) {
    return RenderedPair.of(
            new LocalSurface((east, north) -> 0, List.of()),
            new MapPoint(0, y),
            0,
            new CameraRig(CAMERA, 320, 240, 0.2, 30, 0, 1, Optional.empty()),
            1)
        .pair();
  }

  private RecordedRig rig(String mounting, FloatImage left, FloatImage right) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("camera.json"),
            "{\"focalLength\": 260, \"cx\": 159.5, \"cy\": 119.5, \"baseline\": 0.3"
                + mounting
                + "}");
    return new RecordedRig(
        StereoCalibration.read(List.of(file), warnings::add),
        new RawPair(left, right, "pair"),
        warnings::add);
  }

  @Test
  void theGroundIsFittedAndOverrulesAWrongHeight() throws IOException {
    try (RecordedRig rig = rig(", \"height\": 2.4", pair.left(), pair.right())) {
      assertThat(rig.ground().height()).isCloseTo(1.6, within(0.04));
      assertThat(rig.ground().pitch()).isCloseTo(20, within(0.7));
      assertThat(warnings).singleElement().asString().contains("height is given as 2.40 m");
    }
  }

  @Test
  void aRowOffsetIsTakenOut() throws IOException {
    float[] lower = pair.right().toArray();
    System.arraycopy(lower, 0, lower, 3 * 320, lower.length - 3 * 320);
    RawPair raw = new RawPair(pair.left(), new FloatImage(320, 240, lower), "pair");
    try (RecordedRig rig = rig("", raw.left(), raw.right())) {
      assertThat(warnings).singleElement().asString().contains("rows differ by 3.0 pixels");
      StereoPair mended = rig.rectify(raw);
      assertThat(
              PatchMatch.find(mended.left(), mended.right()).stream()
                  .filter(match -> Math.abs(match.drop()) < 0.3))
          .hasSizeGreaterThan(50);
    }
  }

  @Test
  void picturesThatAreNoPairAreRefusedWithTheCause() {
    assertThatThrownBy(() -> rig("", pair.right(), pair.left())).hasMessageContaining("swapped");
    assertThatThrownBy(() -> rig("", pair.left(), pair.left())).hasMessageContaining("same camera");
    assertThatThrownBy(() -> rig("", pair.left(), shoot(50).right()))
        .hasMessageContaining("do not match");
  }

  @Test
  void rollIsTakenOutOfAPoint() {
    // With its left side up, the camera sees the ground beneath it to its right.
    GroundPoint level = new GroundPlane(2, 10, 30).level(new GroundPoint(5, -1, 2 - Math.sqrt(3)));
    assertThat(new double[] {level.forward(), level.left(), level.up()})
        .containsExactly(new double[] {5, 0, 0}, within(1e-9));
  }

  @Test
  void aPairWithNoGroundIsNotTakenOnTrust() throws IOException {
    rig(", \"height\": 1.6, \"pitch\": 20", turnedOver(pair.right()), turnedOver(pair.left()))
        .close();
    assertThat(warnings).singleElement().asString().contains("no ground is found");
  }

  private static FloatImage turnedOver(FloatImage picture) {
    float[] pixels = picture.toArray();
    float[] turned = new float[pixels.length];
    IntStream.range(0, pixels.length).forEach(i -> turned[i] = pixels[pixels.length - 1 - i]);
    return new FloatImage(picture.width(), picture.height(), turned);
  }
}
