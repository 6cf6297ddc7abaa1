package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shadownav.acceptance.OnnxModel.FREE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.EdgePixel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalImage;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.base.Threads;
import org.shadownav.onnx.MapFinder;
import org.shadownav.onnx.Network;
import org.shadownav.onnx.NetworkDetector;
import org.shadownav.onnx.NetworkSettings;
import org.shadownav.onnx.OnnxSession;

/** What networks are given, and what is made of their answers. It runs in this process. */
class NetworkTest {
  /** No multiple of what a network's input is padded to. */
  private static final int WIDTH = 150;

  private static final int HEIGHT = 110;

  /** Black, but for a line of half brightness in row 40 and a white pixel that sets the scale. */
  private static final FloatImage LINE = image((x, y) -> y == 40 ? 0.5 : x == 0 && y == 0 ? 1 : 0);

  private static final FloatImage BLOCK =
      image((x, y) -> x >= 30 && x < 90 && y >= 40 && y < 60 ? 1 : 0);

  /** The centre and the radius of each, in pixels. The first two touch. */
  private static final double[][] CIRCLES = {{40.5, 45, 20}, {70, 50.5, 10}, {120, 80, 5}};

  private static FloatImage image(DoubleBinaryOperator level) {
    float[] values = new float[WIDTH * HEIGHT];
    IntStream.range(0, values.length)
        .forEach(i -> values[i] = (float) level.applyAsDouble(i % WIDTH, Math.floorDiv(i, WIDTH)));
    return new FloatImage(WIDTH, HEIGHT, values);
  }

  private static Map<String, Object> options(String words) {
    return Stream.of(words.split(" "))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toMap(word -> word.split("=")[0], word -> word.split("=")[1]));
  }

  private static Network load(OnnxModel model, int mostThreads) {
    return new Network(OnnxSession.of(new ByteArrayInputStream(model.content()), mostThreads));
  }

  private static List<EdgePixel> detect(OnnxModel model, String options, FloatImage left) {
    StereoCamera camera = new StereoCamera(100, 75, 0, 0.3, 1.5, 10);
    try (Network network = load(model, 1)) {
      return new NetworkDetector(
              "net",
              "Net",
              network,
              Settings.of(NetworkSettings.DETECTOR, options(options)),
              List.of())
          .examine(
              new StereoPair(left, image((x, y) -> y == 70 ? 1 : 0), camera),
              image((x, y) -> y == 90 ? camera.groundDisparity(HEIGHT) : Double.NaN),
              Settings.DEFAULTS)
          .edges();
    }
  }

  private static List<Integer> rows(List<EdgePixel> edges) {
    return edges.stream().map(edge -> edge.pixel().row()).distinct().toList();
  }

  private static List<FoundCrater> find(
      OnnxModel model, String options, FloatImage picture, double light) {
    try (Network network = load(model, 1)) {
      return new MapFinder(
              "net",
              "Net",
              network,
              Settings.of(NetworkSettings.FINDER, options(options)),
              List.of())
          .find(new OrbitalImage(picture, 2, light, OptionalDouble.empty()), Settings.DEFAULTS);
    }
  }

  /** The line is 127.5 of 255, and each model multiplies it by a weight. */
  @ParameterizedTest
  @CsvSource({
    "scaling=unit, 1, 0.5",
    "scaling=bytes, 0.002, 0.255",
    "mean1=27.5 scale=0.003, 1, 0.3",
    "scaling=means, 0.01, 0.23493",
    "scaling=imagenet, 10, 0.655",
    "scaling=signed activation=sigmoid, 5, 0.5"
  })
  void theScalingDecidesWhatTheNetworkSeesAndItsAnswerIsTheConfidence(
      String options, float weight, double expected) {
    String activation = options.contains("activation") ? "" : " activation=none";
    assertThat(
            detect(
                OnnxModel.sum(weight), "input=picture threshold=0.1 " + options + activation, LINE))
        .hasSize(WIDTH)
        .allSatisfy(
            edge -> {
              assertThat(edge.pixel().row()).isEqualTo(40);
              assertThat(edge.confidence()).isCloseTo(expected, within(0.001));
            });
  }

  @Test
  void eachInputHasItsPlanesInTheStatedOrder() {
    String unit = "scaling=unit threshold=0.35 input=";
    assertThat(rows(detect(OnnxModel.sum(1, 0), unit + "pair", LINE))).containsExactly(40);
    assertThat(rows(detect(OnnxModel.sum(0, 1), unit + "pair", LINE))).containsExactly(70);
    assertThat(rows(detect(OnnxModel.sum(1, 0, 0), unit + "depth", LINE))).containsExactly(90);
    assertThat(rows(detect(OnnxModel.sum(1, 0, 0, 0), unit + "stacked", LINE))).containsExactly(40);
    assertThat(rows(detect(OnnxModel.sum(0, 1, 0, 0), unit + "stacked", LINE))).containsExactly(90);
    assertThat(rows(detect(OnnxModel.sum(1, 0, 0), unit + "both", LINE))).containsExactly(90);
    assertThat(rows(detect(OnnxModel.sum(1, 0, 0), unit + "both depthWeight=0.1", LINE)))
        .containsExactly(40);
  }

  @Test
  void aMaskGivesItsNearBorderInEitherLayoutAndAtAnySize() {
    for (OnnxModel model :
        List.of(
            OnnxModel.identity(1, 1, FREE, FREE),
            OnnxModel.identity(FREE, FREE, FREE, 1),
            OnnxModel.identity(1, 1, 64, 256),
            new OnnxModel(1, 1, FREE, FREE)
                .node(
                    "AveragePool",
                    "x",
                    "y",
                    OnnxModel.attribute("kernel_shape", 2, 2),
                    OnnxModel.attribute("strides", 2, 2)))) {
      List<EdgePixel> edges =
          detect(model, "input=picture scaling=unit output=mask threshold=0.5", BLOCK);
      assertThat(edges).hasSizeBetween(58, 62);
      assertThat(edges)
          .allMatch(edge -> Math.abs(edge.pixel().row() - 60) <= 1)
          .allMatch(edge -> Math.abs(edge.pixel().column() - 59.5) < 31);
    }
  }

  @Test
  void ofSeveralClassesOneMustBeChosen() {
    OnnxModel model =
        new OnnxModel(1, 1, FREE, FREE)
            .floats("w", new int[] {2, 1, 1, 1}, 3, 5)
            .node("Conv", "x w", "y");
    String options = "input=picture scaling=signed output=mask";
    assertThatThrownBy(() -> detect(model, options, BLOCK))
        .hasMessageContaining("[1, 2, ?, ?]", "from 1 to 2");
    assertThat(detect(model, options + " outputPlane=2", BLOCK))
        .hasSize(60)
        .allMatch(edge -> Math.abs(edge.confidence() - 1 / (1 + Math.exp(-2))) < 1e-4);
  }

  @Test
  void whatDoesNotFitIsRefusedWithTheModelsShapes() {
    assertThatThrownBy(() -> detect(OnnxModel.sum(1), "", LINE))
        .hasMessageContaining(
            "\"x\" (float [1, 1, ?, ?])",
            "expected one float input of [1, 3,",
            "suits the input \"picture\"");
    assertThatThrownBy(() -> detect(OnnxModel.identity(1, 784), "", LINE))
        .hasMessageContaining("[1, 784]");
    assertThatThrownBy(
            () -> detect(new OnnxModel(1, 3, 32, 32).node("GlobalAveragePool", "x", "y"), "", LINE))
        .hasMessageContaining("[1, 3, 1, 1] is no map");
    assertThatThrownBy(() -> detect(OnnxModel.sum(1, 1, 1), "outputName=z", LINE))
        .hasMessageContaining("gives \"y\"", "no output \"z\"");
    assertThatThrownBy(() -> detect(OnnxModel.sum(Float.NaN, 1, 1), "", LINE))
        .hasMessageContaining("holds NaN");
    assertThatThrownBy(() -> find(OnnxModel.sum(1, 1), "", LINE, 0))
        .hasMessageContaining("[1, 2, ?, ?]", "for a finder");
  }

  @Test
  void aNetworkThatNeverEndsStopsWhenItsCallerIsInterrupted() {
    FutureTask<List<EdgePixel>> call =
        new FutureTask<>(
            () -> {
              Thread.currentThread().interrupt();
              return detect(OnnxModel.endless(), "input=picture", LINE);
            });
    Thread thread = new Thread(call);
    thread.setDaemon(true);
    thread.start();
    assertThatThrownBy(() -> call.get(Shell.PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .hasMessageContaining("terminate");
  }

  /** Linux gives a native thread the name of the one that started it. */
  @ParameterizedTest
  @CsvSource({"1, 8, 1", "3, 8, 3", "3, 1, 1"})
  @EnabledOnOs(OS.LINUX)
  void aNetworkHasNoMoreThreadsThanWereAskedFor(int asked, int most, long expected)
      throws Exception {
    String name = "net-" + asked + "-" + most;
    FutureTask<Long> threads =
        new FutureTask<>(
            () -> {
              Network network = load(OnnxModel.sum(1), most);
              try (network;
                  Stream<Path> tasks = Files.list(Path.of("/proc/self/task"))) {
                return tasks.filter(task -> isNamed(task, name)).count();
              }
            });
    Threads.limit(asked);
    try {
      new Thread(threads, name).start();
      assertThat(threads.get()).isEqualTo(expected);
    } finally {
      Threads.limit(Runtime.getRuntime().availableProcessors());
    }
  }

  private static boolean isNamed(Path task, String name) {
    try {
      return Files.readString(task.resolve("comm")).strip().equals(name);
    } catch (IOException ended) {
      return false;
    }
  }

  /** The picture is the map itself. A fixed size of 48 has it searched in windows. */
  @ParameterizedTest
  @CsvSource({"mask, -1, any", "mask, 48, any", "mask, -1, left", "edges, -1, any"})
  void aFinderMakesCirclesOfAMap(String output, int size, String light) {
    FloatImage map =
        image(
            (x, y) ->
                Stream.of(CIRCLES)
                        .mapToDouble(at -> Math.hypot(x + 0.5 - at[0], y + 0.5 - at[1]) - at[2])
                        .anyMatch(
                            beyond -> "mask".equals(output) ? beyond < 0 : Math.abs(beyond) < 0.8)
                    ? 1
                    : 0);
    List<FoundCrater> found =
        find(OnnxModel.identity(1, 1, size, size), "output=" + output + " light=" + light, map, 33);
    assertThat(found).hasSameSizeAs(CIRCLES).allMatch(one -> one.confidence() > 0.8);
    for (double[] circle : CIRCLES) {
      assertThat(found)
          .anyMatch(
              one ->
                  one.crater().centre().distanceTo(new MapPoint(2 * circle[0], -2 * circle[1]))
                          < 1.5
                      && Math.abs(one.crater().diameter() / (4 * circle[2]) - 1) < 0.1);
    }
  }

  /** This network moves the picture 8 pixels to its left, which is then towards the light. */
  @Test
  void aTileIsTurnedSoThatItsLightComesFromTheStatedSide() {
    float[] shift = new float[17];
    shift[16] = 1;
    OnnxModel model =
        new OnnxModel(1, 1, FREE, FREE)
            .floats("w", new int[] {1, 1, 1, 17}, shift)
            .node("Conv", "x w", "y", OnnxModel.attribute("pads", 0, 8, 0, 8));
    FloatImage disc = image((x, y) -> Math.hypot(x - 69.5, y - 49.5) < 10 ? 1 : 0);
    assertThat(find(model, "light=left", disc, 30))
        .singleElement()
        .matches(one -> one.crater().centre().distanceTo(new MapPoint(140 + 8, -100 + 13.9)) < 1.5);
  }
}
