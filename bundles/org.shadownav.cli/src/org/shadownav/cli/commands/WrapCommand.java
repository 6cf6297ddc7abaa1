package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.application.detectors.ModelWrapping;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.plugins.PluginKind;
import org.shadownav.plugins.WrappedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shadownav plugins wrap}. */
@Command(
    name = "wrap",
    description = "Makes a detector or a finder of an ONNX network, with no Java and no Maven.",
    footer = {
      "%nExample:",
      "  shadownav plugins wrap net.onnx --id my-net --input picture --scaling unit --out"
          + " my-net.jar"
    })
final class WrapCommand extends Subcommand {
  private static final int PLANES = 3;

  private final Map<String, Object> options = new HashMap<>();

  @Parameters(
      paramLabel = "MODEL",
      description = "An ONNX file, with any file of weights beside it.")
  private Path model = Path.of("");

  @Option(
      names = "--id",
      paramLabel = "ID",
      order = 1,
      description = "Lower-case letters, digits and hyphens (default: after the file's name).")
  private Optional<String> id = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "JAR",
      order = 2,
      description = "The plug-in to write.")
  private Path out = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      order = 3,
      description = "detector (the default) for stereo pairs, or finder for orbital pictures.")
  private String kind = PluginKind.DETECTOR.id();

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      order = 4,
      description = "Its name in lists and reports.")
  private Optional<String> label = Optional.empty();

  @Option(
      names = "--input",
      paramLabel = "WHAT",
      order = 5,
      description =
          "What a detector is given: both (the default: the picture and the depth in turn, 3 planes"
              + " each), picture (1 or 3 planes), depth (3), stacked (4) or pair (2).")
  void input(String value) {
    options.put("input", value);
  }

  @Option(
      names = "--scaling",
      paramLabel = "HOW",
      order = 6,
      description =
          "means (a detector's default: by --mean and --scale), unit (a finder's default: 0 to 1),"
              + " signed (-1 to 1), bytes (0 to 255) or imagenet.")
  void scaling(String value) {
    options.put("scaling", value);
  }

  @Option(
      names = "--mean",
      paramLabel = "M[,M,M]",
      order = 7,
      description = "Taken off values of 0 to 255 (default: HED's 104.007,116.669,122.679).")
  private Optional<String> mean = Optional.empty();

  @Option(
      names = "--scale",
      paramLabel = "S",
      order = 8,
      description = "Multiplies them after that (default: 1).")
  private Optional<String> scale = Optional.empty();

  @Option(
      names = "--output",
      paramLabel = "WHAT",
      order = 9,
      description =
          "What it marks: edges (a detector's default), or a mask of whole craters (a finder's).")
  void output(String value) {
    options.put("output", value);
  }

  @Option(
      names = "--output-name",
      paramLabel = "NAME",
      order = 10,
      description = "Which output (default: the last).")
  void outputName(String value) {
    options.put("outputName", value);
  }

  @Option(
      names = "--output-plane",
      paramLabel = "N",
      order = 11,
      description = "Of an output with several classes, that of craters, counting from 1.")
  void outputPlane(String value) {
    options.put("outputPlane", value);
  }

  @Option(
      names = "--activation",
      paramLabel = "NAME",
      order = 12,
      description =
          "What makes probabilities of the output: auto (the default), none, sigmoid or softmax.")
  void activation(String value) {
    options.put("activation", value);
  }

  @Option(
      names = "--threshold",
      paramLabel = "P",
      order = 13,
      description = "The probability from which a pixel counts (default: 0.6; for a finder 0.5).")
  void threshold(String value) {
    options.put("threshold", value);
  }

  @Option(
      names = "--depth-weight",
      paramLabel = "W",
      order = 14,
      description = "With --input both, the depth's share in the answer (default: 0.4).")
  void depthWeight(String value) {
    options.put("depthWeight", value);
  }

  @Option(
      names = "--light",
      paramLabel = "SIDE",
      order = 15,
      description =
          "Where a finder's network expects the light from: any (the default), top, right, bottom"
              + " or left.")
  void light(String value) {
    options.put("light", value);
  }

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return !option.longestName().equals("--depth-weight")
        || options.getOrDefault("input", "both").equals("both");
  }

  @Override
  protected void run(Main main) {
    addMeans();
    WrappedModel wrapped =
        ModelWrapping.describe(
            model, PluginKind.named(kind), id.orElse(ModelWrapping.idOf(model)), label, options);
    ModelWrapping.write(wrapped, out, main.host());

    main.print(
        new JsonObject()
            .put("jar", out.toString())
            .put("kind", kind)
            .put("id", wrapped.id())
            .put("options", wrapped.values().asMap()),
        Text.format(
            "Wrote %s, with the %s %s. To use it: shadownav plugins install %s\n",
            out, kind, Text.quote(wrapped.id()), out));
  }

  private void addMeans() {
    if (mean.isEmpty() && scale.isEmpty()) {
      return;
    }
    Object scaling = options.computeIfAbsent("scaling", none -> "means");
    if (!"means".equals(scaling)) {
      throw new InputException(
          "give --scaling " + scaling + ", or --mean and --scale, but not both");
    }
    scale.ifPresent(value -> options.put("scale", value));
    mean.ifPresent(
        text -> {
          String[] parts = text.split(",", -1);
          if (parts.length != 1 && parts.length != PLANES) {
            throw new InputException(
                "--mean is " + Text.quote(text) + "; expected one number, or three with commas");
          }
          IntStream.range(0, PLANES)
              .forEach(plane -> options.put("mean" + (plane + 1), parts[plane % parts.length]));
        });
  }
}
