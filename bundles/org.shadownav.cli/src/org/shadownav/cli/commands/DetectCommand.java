package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.StereoPair;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.options.DetectorOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Mission;
import org.shadownav.perception.GroundPoint;
import org.shadownav.perception.PairFiles;
import org.shadownav.perception.Perception;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.report.figure.Png;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav detect}. */
@Command(
    name = "detect",
    description = "Finds the leading edges of craters in a rectified stereo pair.",
    footer = {
      "%nExample:",
      "  shadownav detect --left left.png --right right.png --camera camera.json --out found"
    })
public final class DetectCommand extends Subcommand {
  @Option(
      names = "--left",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "The left picture: 8 or 16 bits, grey or colour.")
  private Path left = Path.of("");

  @Option(
      names = "--right",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description = "The right picture.")
  private Path right = Path.of("");

  @Option(
      names = "--camera",
      required = true,
      paramLabel = "FILE",
      order = 3,
      description = "JSON with focalLength, cx, cy, baseline, height and pitch.")
  private Path camera = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 4,
      description = "Write overlay.png and disparity.png there.")
  private Optional<Path> out = Optional.empty();

  @Mixin private DetectorOptions detector = new DetectorOptions();
  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Perception perception =
        PerceptionPipeline.perception(
            detector.applyTo(settings.applyTo(Mission.defaults(), plugins), plugins), plugins);
    StereoPair pair = PairFiles.read(left, right, camera);
    Perception.Detection found = perception.detect(pair);
    out.ifPresent(
        folder -> {
          try (OutputFiles files = new OutputFiles(List.of(left, right, camera))) {
            files.add(
                folder.resolve("overlay.png"),
                Png.of(CameraPictures.overlay(pair, found, List.of())));
            files.add(
                folder.resolve("disparity.png"),
                Png.of(CameraPictures.disparity(found.disparity(), pair.camera())));
            files.commit();
          }
        });
    DoubleSummaryStatistics ranges =
        found.edges().stream().mapToDouble(GroundPoint::range).summaryStatistics();
    main.print(
        new JsonObject()
            .put(
                "edges",
                found.edges().stream()
                    .map(edge -> List.of(Text.round(edge.forward(), 3), Text.round(edge.left(), 3)))
                    .toList()),
        ranges.getCount() == 0
            ? "No leading edge was found.\n"
            : Text.format(
                "%s, from %.1f to %.1f m away. --json lists them.\n",
                Text.count(ranges.getCount(), "edge point"), ranges.getMin(), ranges.getMax()));
  }
}
