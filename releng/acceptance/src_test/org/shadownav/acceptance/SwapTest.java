package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Replaces plug-ins under the open window. Each version writes its number to a trace as it works.
 */
class SwapTest extends ProductTest {
  /** While the file "hold" exists, the detector waits: that keeps an evaluation in flight. */
  private static final String ALL_KINDS =
      """
      implements CraterDetector, StereoMatcher, ResamplingStrategy, MapSource, LocalizationFilter {
        static final int V = %d;
        static synchronized void trace(String what) {
          try {
            Files.writeString(Path.of("trace"), what + V + "\\n", StandardOpenOption.APPEND);
          } catch (java.io.IOException e) { throw new IllegalStateException(e); }
        }
        protected void deactivate() { trace("stopped"); }
        public String id() { return "third"; }
        public String label() { trace("loaded"); return "Third"; }
        public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings s) {
          trace("detector");
          while (Files.exists(Path.of("hold"))) java.util.concurrent.locks.LockSupport.parkNanos(9000000);
          return List.of(new Pixel(60, 60), new Pixel(70, 60));
        }
        public FloatImage match(StereoPair pair, Settings s) {
          trace("stereo");
          float[] ground = new float[128 * 128];
          for (int i = 0; i < ground.length; i++) ground[i] = (float) pair.camera().groundDisparity(i / 128);
          return new FloatImage(128, 128, ground);
        }
        public int[] resample(double[] w, Settings s, java.util.random.RandomGenerator r) {
          trace("resampler");
          return java.util.stream.IntStream.range(0, w.length).toArray();
        }
        public Localizer start(Prior p, OrbitalMap m, Settings s, Resampler resampler, java.util.random.RandomGenerator r) {
          MapPoint[] at = {p.position()};
          return frame -> {
            trace("filter");
            resampler.resample(new double[] {1}, r);
            at[0] = frame.odometry().from(at[0], frame.heading());
            return new Estimate(at[0], 9, 0, 9);
          };
        }
        public boolean accepts(String location) { return location.equals("third:ramp"); }
        public ElevationModel open(String location, Settings s) {
          trace("map");
          return new ElevationModel() {
            public Grid grid() { return new Grid(new MapPoint(-500, 500), 10, 10, 100, 100); }
            public Projection projection() { return Projection.southPolar(); }
            public float[] read(Window w) {
              float[] heights = new float[w.columns() * w.rows()];
              for (int i = 0; i < heights.length; i++) heights[i] = V * (w.row() + i / w.columns() * w.step());
              return heights;
            }
          };
        }
      }
      """;

  private static final String MISSION =
      """
      {"format": "shadownav-mission", "version": 1, "name": "Swap", "site": {"dem": "third:ramp"},
       "rover": {"rig": {"imageWidth": 128, "imageHeight": 128}},
       "routes": [{"name": "Short", "waypoints": [{"lat": -89.999, "lon": 0}, {"lat": -89.9987, "lon": 0}]}],
       "settings": {"evaluation": {"runs": 1, "sensing": "rendered", "filter": "third",
                                   "detector": "third", "stereo": "third", "resampler": "third"},
                    "perception": {"fitBowls": false, "rejectObstacles": false}}}
      """;
  private static final int OUTDATED = 0xc62828;

  private Screen screen;

  private Path version(int number) throws IOException {
    return Jars.build(shell, "third", ALL_KINDS.formatted(number), "Bundle-Version: 1.0.0");
  }

  private void awaitTrace(String line) throws IOException {
    screen.await(line, () -> shell.read("trace").contains(line));
  }

  /** The kinds and versions that did the work of an evaluation, since the last such question. */
  private Set<String> workers() throws IOException {
    Set<String> lines =
        shell
            .read("trace")
            .lines()
            .filter(line -> line.matches("(detector|stereo|resampler|filter).*"))
            .collect(Collectors.toSet());
    shell.write("trace", "");
    return lines;
  }

  private boolean saysOutdated() throws IOException {
    return IntStream.of(screen.pixels(0, 600, 800, 120)).filter(pixel -> pixel == OUTDATED).count()
        > 20;
  }

  private JsonNode export(String name) throws IOException {
    screen.choose("ctrl+e", "Export Report", Files.createDirectory(shell.folder().resolve(name)));
    screen.await(name, () -> Files.exists(shell.folder().resolve(name + "/report.json")));
    screen.awaitTitle("Swap");
    return new ObjectMapper().readTree(shell.read(name + "/report.json"));
  }

  @Test
  void everyKindIsSwappedDuringAnEvaluationWithNoRestartAndNoMixing() throws IOException {
    shell.write("trace", "");
    Path second = version(2);
    try (Screen opened = new Screen(shell, 1, "-extension", "GLX")) {
      screen = opened;
      Path installed = Jars.drop(shell, version(1));
      screen.start(
          "sh",
          Shell.PRODUCT.resolve("shadownav").toString(),
          shell.write("swap.json", MISSION).toString());
      screen.awaitTitle("Swap");
      screen.keys("F5");
      screen.awaitResults();
      JsonNode first = export("first");
      assertThat(workers()).containsOnly("detector1", "stereo1", "resampler1", "filter1");

      // Half a jar, and then a jar that cannot start, leave the first version at work.
      Files.write(installed, Arrays.copyOf(Files.readAllBytes(second), 900));
      // The folder is polled five times a second, and half a jar leaves no sign to wait for.
      screen.send("sleep 1");
      Jars.drop(
          shell,
          Jars.build(
              shell, "third", ALL_KINDS.formatted(9).replace("return \"Third\"", "return null")));
      awaitTrace("stopped9");
      Path hold = shell.write("hold", "");
      screen.keys("F5");
      awaitTrace("detector1");
      Jars.drop(shell, second);
      awaitTrace("map2");
      assertThat(shell.read("trace")).doesNotContain("stopped1");
      Files.delete(hold);
      awaitTrace("resampler1");
      screen.await("the results to be outdated", this::saysOutdated);
      screen.awaitIdle();
      assertThat(workers()).containsOnly("detector1", "stereo1", "resampler1", "filter1");

      screen.keys("F5");
      screen.await("fresh results", () -> !saysOutdated());
      awaitTrace("filter2");
      screen.awaitIdle();
      JsonNode third = export("third");
      awaitTrace("stopped1");
      assertThat(workers()).containsOnly("detector2", "stereo2", "resampler2", "filter2");
      assertThat(List.of(first, third))
          .extracting(report -> Math.round(report.at("/routes/0/maxSlope").asDouble()))
          .containsExactly(6L, 11L);
      assertThat(third.at("/pluginHashes/detector.third"))
          .isNotEqualTo(first.at("/pluginHashes/detector.third"));

      Files.delete(installed);
      screen.await("the removal to outdate the results", this::saysOutdated);
      screen.keys("ctrl+q");
      screen.awaitExit();
    }
  }
}
