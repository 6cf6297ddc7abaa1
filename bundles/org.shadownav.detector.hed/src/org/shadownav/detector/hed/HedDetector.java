package org.shadownav.detector.hed;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;

/** Runs a network on the picture and on the depth, merges the two answers, and thins them. */
@Component
public final class HedDetector implements CraterDetector {
  private static final Setting<String> MODEL =
      Setting.text("model", "Model file", "")
          .advice(
              "An HED model as ONNX. If empty, a small network trained on our synthetic renders is"
                  + " used; it is not the original HED.");
  private static final Setting<Double> THRESHOLD =
      Setting.number("threshold", "Threshold", 0.6, 0.01, 1)
          .advice("The merged chance from which a pixel is an edge.");
  private static final Setting<Double> DEPTH_WEIGHT =
      Setting.number("depthWeight", "Weight of depth", 0.4, 0, 1)
          .advice("The depth's share in the merged chance; the picture has the rest.");
  private static final List<Setting<Double>> MEANS =
      List.of(mean(1, "blue", 104.007), mean(2, "green", 116.669), mean(3, "red", 122.679));
  private static final Setting<Double> SCALE =
      Setting.number("scale", "Input scale", 1, 1e-4, 100)
          .advice(
              "Multiplies each plane after its mean is taken off. The original has 1; a model for 0"
                  + " to 1 needs 0.00392.");

  /** An edge is the strongest of so many rows to each side. */
  private static final int THINNING = 3;

  private final Map<List<Object>, Network> networks = new ConcurrentHashMap<>();

  private static Setting<Double> mean(int plane, String colour, double original) {
    return Setting.number("mean" + plane, "Mean of plane " + plane, original, 0, 255)
        .advice("Taken off values of 0 to 255. In the original this plane is " + colour + ".");
  }

  @Override
  public String id() {
    return "hed";
  }

  @Override
  public String label() {
    return "HED network";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MODEL, THRESHOLD, DEPTH_WEIGHT, MEANS.get(0), MEANS.get(1), MEANS.get(2), SCALE);
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
    String file = settings.get(MODEL);
    Network network =
        networks.computeIfAbsent(List.of(file, new File(file).lastModified()), key -> load(file));
    int width = disparity.width();
    double[] means = MEANS.stream().mapToDouble(settings::get).toArray();
    float[] merged =
        network.edges(
            Inputs.image(pair.left()), width, disparity.height(), means, settings.get(SCALE));
    float[] fromDepth =
        network.edges(
            Inputs.depth(disparity, pair.camera()),
            width,
            disparity.height(),
            means,
            settings.get(SCALE));
    double weight = settings.get(DEPTH_WEIGHT);
    IntStream.range(0, merged.length)
        .forEach(i -> merged[i] += (float) (weight * (fromDepth[i] - merged[i])));
    double threshold = settings.get(THRESHOLD);
    return IntStream.range(THINNING * width, merged.length - THINNING * width)
        .filter(
            i ->
                merged[i] >= threshold
                    && IntStream.rangeClosed(1, THINNING)
                        .allMatch(
                            rows ->
                                merged[i] >= merged[i - rows * width]
                                    && merged[i] > merged[i + rows * width]))
        .mapToObj(i -> new Pixel(i % width, i / width))
        .toList();
  }

  private static Network load(String file) {
    try (InputStream model =
        file.isEmpty()
            ? HedDetector.class.getResourceAsStream("small-hed.onnx")
            : Files.newInputStream(Path.of(file))) {
      return new Network(file.isEmpty() ? "the built-in model" : file, model.readAllBytes());
    } catch (IOException e) {
      throw new IllegalArgumentException(
          file + ": " + (e instanceof NoSuchFileException ? "no such file" : e.getMessage()), e);
    }
  }

  @Deactivate
  void close() {
    networks.values().forEach(Network::close);
  }
}
