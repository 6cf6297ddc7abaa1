package org.shadownav.onnx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Detections;
import org.shadownav.api.EdgePixel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;

/**
 * A network that marks the near rims of craters in a stereo pair, or their insides.
 *
 * @param options values of {@link NetworkSettings#DETECTOR}
 * @param settings those of them that a mission may change
 */
public record NetworkDetector(
    String id, String label, Network network, Settings options, List<Setting<?>> settings)
    implements CraterDetector {
  /** An edge is the strongest of so many rows to each side. */
  private static final int THINNING = 3;

  /** Tries it on a small pair, so that a network that does not fit is refused at once. */
  public void probe() {
    FloatImage picture = InputPlanes.probe();
    examine(
        new StereoPair(picture, picture, new StereoCamera(picture.width(), 0, 0, 0.01, 1, 0)),
        picture,
        Settings.DEFAULTS);
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings given) {
    return examine(pair, disparity, given).pixels();
  }

  @Override
  public Detections examine(StereoPair pair, FloatImage disparity, Settings given) {
    Settings values = NetworkSettings.changed(NetworkSettings.DETECTOR, options, given);
    Plane map = probabilities(pair, disparity, values);
    double threshold = values.get(NetworkSettings.THRESHOLD);
    return new Detections(
        values.get(NetworkSettings.OUTPUT).equals(NetworkSettings.MASK)
            ? lowerBorders(map, threshold)
            : crests(map, threshold),
        List.of());
  }

  private Plane probabilities(StereoPair pair, FloatImage disparity, Settings values) {
    String input = values.get(NetworkSettings.INPUT);
    requirePlanes(input);
    Plane left = InputPlanes.picture(pair.left());
    if ("picture".equals(input)) {
      return network.probabilities(
          Collections.nCopies(network.planes() == 1 ? 1 : 3, left), values);
    }
    if ("pair".equals(input)) {
      return network.probabilities(List.of(left, InputPlanes.picture(pair.right())), values);
    }
    List<Plane> depth = InputPlanes.depth(disparity, pair.camera());
    if ("stacked".equals(input)) {
      return network.probabilities(Stream.concat(Stream.of(left), depth.stream()).toList(), values);
    }
    Plane map = network.probabilities(depth, values);
    if ("both".equals(input)) {
      float[] merged = map.values();
      float[] seen = network.probabilities(Collections.nCopies(3, left), values).values();
      double weight = values.get(NetworkSettings.DEPTH_WEIGHT);
      for (int i = 0; i < merged.length; i++) {
        merged[i] = (float) Math.min(1, weight * merged[i] + (1 - weight) * seen[i]);
      }
    }
    return map;
  }

  private static List<Integer> planesOf(String input) {
    return switch (input) {
      case "picture" -> List.of(1, 3);
      case "pair" -> List.of(2);
      case "stacked" -> List.of(4);
      default -> List.of(3);
    };
  }

  private void requirePlanes(String input) {
    int planes = network.planes();
    if (planes >= 0 && !planesOf(input).contains(planes)) {
      List<String> fitting =
          NetworkSettings.INPUT.choices().stream()
              .filter(other -> planesOf(other).contains(planes))
              .toList();
      throw network.misfit(
          "for the input \""
              + input
              + "\", expected one float input of [1, "
              + planesOf(input).stream().map(String::valueOf).collect(Collectors.joining(" or "))
              + ", height, width]"
              + (fitting.isEmpty()
                  ? ""
                  : "; this model suits the input \"" + String.join("\" or \"", fitting) + "\""));
    }
  }

  /** The pixels that are the most probable of their column nearby. */
  private static List<EdgePixel> crests(Plane map, double threshold) {
    float[] values = map.values();
    int width = map.width();
    return IntStream.range(THINNING * width, values.length - THINNING * width)
        .filter(
            i ->
                values[i] >= threshold
                    && IntStream.rangeClosed(1, THINNING)
                        .allMatch(
                            rows ->
                                values[i] >= values[i - rows * width]
                                    && values[i] > values[i + rows * width]))
        .mapToObj(i -> new EdgePixel(new Pixel(i % width, i / width), values[i]))
        .toList();
  }

  /** The pixel under each run of a mask in a column, with the run's greatest probability. */
  private static List<EdgePixel> lowerBorders(Plane map, double threshold) {
    List<EdgePixel> edges = new ArrayList<>();
    float[] peaks = new float[map.width()];
    for (int i = 0; i < map.values().length; i++) {
      int column = i % map.width();
      float value = map.values()[i];
      if (value < threshold && peaks[column] > 0) {
        edges.add(new EdgePixel(new Pixel(column, i / map.width()), peaks[column]));
      }
      peaks[column] = value < threshold ? 0 : Math.max(peaks[column], value);
    }
    return edges;
  }
}
