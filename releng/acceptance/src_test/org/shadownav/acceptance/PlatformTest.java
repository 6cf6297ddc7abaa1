package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Machines that are not the usual one: their displays, and their native libraries. */
class PlatformTest extends ProductTest {
  private static final int SELECTED_WAYPOINT = 0xffd23f;

  /**
   * When it starts and when it stops, it has OpenCV make a matrix, and leaves a folder as a sign.
   */
  private Path userOfOpenCv(String id, int version) throws IOException {
    return Jars.drop(
        shell,
        Jars.build(
            shell,
            id,
            Jars.resampler(
                id,
                """
                public Third() throws Exception { use("started"); }
                protected void deactivate() throws Exception { use("stopped"); }
                static void use(String when) throws Exception {
                  Class.forName("nu.pattern.OpenCV").getMethod("loadLocally").invoke(null);
                  Object mat = Class.forName("org.opencv.core.Mat").getConstructor(int.class, int.class, int.class).newInstance(2, 3, 0);
                  Files.createDirectories(Path.of("%s%d-" + when + "-" + mat.getClass().getMethod("total").invoke(mat)));
                }
                """
                    .formatted(id, version),
                ""),
            "Import-Package: " + Jars.API + ",nu.pattern,org.opencv.core"));
  }

  private void awaitSign(Screen screen, String sign) throws IOException {
    screen.await(sign, () -> Files.exists(shell.folder().resolve(sign + "-6")));
  }

  private static boolean isWaypointAt(Screen screen, int x, int y) throws IOException {
    return IntStream.of(screen.pixels(x - 1, y - 1, 3, 3))
        .allMatch(pixel -> pixel == SELECTED_WAYPOINT);
  }

  /** One window serves for both, as starting it takes most of the time. */
  @Test
  void underWaylandAtAFractionalScaleClicksLandTrueAndTwoPluginsShareOpenCv() throws IOException {
    userOfOpenCv("a", 1);
    Path other = userOfOpenCv("b", 1);
    try (Screen screen = new Screen(shell, 1, "-dpi", "120")) {
      screen.startPlannerOnBareGround(
          "GDK_DPI_SCALE=1.25",
          "XDG_SESSION_TYPE=wayland",
          "WAYLAND_DISPLAY=" + shell.folder().resolve("wayland"));

      awaitSign(screen, "a1-started");
      userOfOpenCv("a", 2);
      awaitSign(screen, "a2-started");
      Files.delete(other);
      awaitSign(screen, "b1-stopped");

      screen.await(
          "ground in a far corner of the view",
          () ->
              IntStream.of(screen.pixels(1000, 220, 40, 40))
                      .filter(pixel -> pixel == (pixel & 0xff) * 0x010101)
                      .distinct()
                      .count()
                  > 10);
      screen.keys("ctrl+r");
      for (int[] at : new int[][] {{1000, 260}, {330, 480}}) {
        screen.click(at[0], at[1]);
        screen.await("a waypoint under the pointer", () -> isWaypointAt(screen, at[0], at[1]));
      }
      screen.keys("ctrl+2");
      screen.await(
          "the 2-D map, which shows that this was the globe",
          () -> !isWaypointAt(screen, 330, 480));
    }
  }

  @Test
  void aNativeLibraryThatWillNotLoadCostsOnlyItsOwnDetector() throws IOException {
    Path pair = Shell.data("stereo/blender-crater-10m");
    String detect =
        "env SHADOWNAV_JAVA_OPTIONS=-Donnxruntime.native.path=. sh {} detect --left {} --right {}"
            + " --camera {} --stereo block --json --detector ";
    Object[] files = {
      Shell.PRODUCT.resolve("shadownav"),
      pair.resolve("left.png"),
      pair.resolve("right.png"),
      pair.resolve("camera.json")
    };
    shell
        .run(detect + "hed", files)
        .refused("\"hed\"", "cannot be loaded on this machine", "onnxruntime");
    assertThat(shell.run(detect + "hybrid", files).json().get("edges")).isNotEmpty();
  }
}
