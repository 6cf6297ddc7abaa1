package org.shadownav.onnx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;

/** What a network is given, and what its answer means. The defaults are those of HED. */
public final class NetworkSettings {
  static final Setting<Double> THRESHOLD =
      Setting.number("threshold", "Threshold", 0.6, 0.01, 1)
          .advice("The probability from which a pixel counts.");
  static final Setting<Double> DEPTH_WEIGHT =
      Setting.number("depthWeight", "Weight of depth", 0.4, 0, 1)
          .advice("The depth's share in the merged probability; the picture has the rest.");
  private static final List<Setting<Double>> MEANS =
      List.of(mean(1, "blue", 104.007), mean(2, "green", 116.669), mean(3, "red", 122.679));
  private static final Setting<Double> SCALE =
      Setting.number("scale", "Input scale", 1, 1e-4, 100)
          .advice(
              "Multiplies each plane after its mean is taken off. The original HED has 1; a model"
                  + " for 0 to 1 needs 0.00392.");

  static final String MASK = "mask";

  static final Setting<String> INPUT =
      Setting.choice(
              "input", "Input", "both", List.of("both", "picture", "depth", "stacked", "pair"))
          .advice(
              "both: the picture and the depth in turn, 3 planes each. picture: 1 or 3 planes."
                  + " depth: 3 planes. stacked: the picture over the depth, 4 planes. pair: left"
                  + " and right, 2 planes.");
  static final Setting<String> OUTPUT =
      Setting.choice("output", "Output", "edges", List.of("edges", MASK))
          .advice("Whether the network marks the rims of craters, or their whole insides.");
  static final Setting<String> SCALING =
      Setting.choice(
              "scaling",
              "Scaling",
              "means",
              List.of("means", "unit", "signed", "bytes", "imagenet"))
          .advice(
              "means: by the means and the scale. unit: 0 to 1. signed: -1 to 1. bytes: 0 to 255."
                  + " imagenet: by ImageNet's means and deviations.");
  static final Setting<String> OUTPUT_NAME =
      Setting.text("outputName", "Name of the output", "").advice("If empty, the last output.");
  static final Setting<Integer> OUTPUT_PLANE =
      Setting.integer("outputPlane", "Plane of the output", 0, 0, 1000)
          .advice("Of an output with a plane for each class, that of craters, counting from 1.");
  static final Setting<String> ACTIVATION =
      Setting.choice(
              "activation", "Activation", "auto", List.of("auto", "none", "sigmoid", "softmax"))
          .advice(
              "What makes probabilities of the output. auto: none if it lies within 0 to 1, or"
                  + " else a sigmoid for one plane and a softmax for several.");
  static final Setting<String> LIGHT =
      Setting.choice("light", "Light from", "any", List.of("any", "top", "right", "bottom", "left"))
          .advice("For a network that knows one direction of light, each tile is turned to suit.");

  /** The settings of a model that comes with no options, as HED's does. */
  public static final List<Setting<?>> HED =
      List.of(THRESHOLD, DEPTH_WEIGHT, MEANS.get(0), MEANS.get(1), MEANS.get(2), SCALE);

  /** The options of a detector. */
  public static final List<Setting<?>> DETECTOR = with(INPUT, DEPTH_WEIGHT);

  /** Those of a finder, which unless told takes 0 to 1 and gives a mask. */
  public static final List<Setting<?>> FINDER =
      withDefaults(
          with(LIGHT), Map.of(OUTPUT.key(), MASK, SCALING.key(), "unit", THRESHOLD.key(), 0.5));

  private static final double[] IMAGENET_MEANS = {123.675, 116.28, 103.53};
  private static final double[] IMAGENET_DEVIATIONS = {58.395, 57.12, 57.375};

  private NetworkSettings() {}

  private static Setting<Double> mean(int plane, String colour, double original) {
    return Setting.number("mean" + plane, "Mean of plane " + plane, original, 0, 255)
        .advice("Taken off values of 0 to 255. In the original HED this plane is " + colour + ".");
  }

  private static List<Setting<?>> with(Setting<?>... own) {
    List<Setting<?>> all = new ArrayList<>(List.of(own));
    all.addAll(1, List.of(OUTPUT, SCALING, THRESHOLD));
    all.addAll(MEANS);
    all.addAll(List.of(SCALE, OUTPUT_NAME, OUTPUT_PLANE, ACTIVATION));
    return List.copyOf(all);
  }

  /**
   * The settings of a wrapped model. Its other options describe the model itself, so a mission must
   * not keep them: they would outlast a new version.
   */
  public static List<Setting<?>> tunable(Settings options) {
    boolean merged = "both".equals(options.asMap().get(INPUT.key()));
    return Stream.of(THRESHOLD, DEPTH_WEIGHT)
        .limit(merged ? 2 : 1)
        .<Setting<?>>map(one -> withDefault(one, options.get(one)))
        .toList();
  }

  /** A model's options, with a mission's values for those that it has. */
  static Settings changed(List<Setting<?>> declared, Settings options, Settings given) {
    Map<String, Object> values = new HashMap<>(Settings.of(declared, options.asMap()).asMap());
    given.asMap().forEach(values::replace);
    return Settings.of(declared, values);
  }

  private static List<Setting<?>> withDefaults(List<Setting<?>> declared, Map<String, ?> defaults) {
    Settings values = Settings.of(declared, defaults);
    return declared.stream().<Setting<?>>map(one -> withDefault(one, values.get(one))).toList();
  }

  private static Setting<?> withDefault(Setting<?> old, Object value) {
    Setting<?> changed;
    if (value instanceof Double number) {
      changed = Setting.number(old.key(), old.label(), number, old.minimum(), old.maximum());
    } else if (value instanceof Integer whole) {
      changed =
          Setting.integer(old.key(), old.label(), whole, (int) old.minimum(), (int) old.maximum());
    } else {
      changed = Setting.choice(old.key(), old.label(), value.toString(), old.choices());
    }
    return changed.advice(old.advice());
  }

  /** From a plane's values of 0 to 255 to the network's. A fourth plane is scaled as the third. */
  static DoubleUnaryOperator scaling(Settings settings, int plane) {
    int index = Math.min(plane, 2);
    double mean = settings.get(MEANS.get(index));
    double scale = settings.get(SCALE);
    return switch (settings.get(SCALING)) {
      case "unit" -> value -> value / 255;
      case "signed" -> value -> value / 127.5 - 1;
      case "bytes" -> value -> value;
      case "imagenet" -> value -> (value - IMAGENET_MEANS[index]) / IMAGENET_DEVIATIONS[index];
      default -> value -> (value - mean) * scale;
    };
  }
}
