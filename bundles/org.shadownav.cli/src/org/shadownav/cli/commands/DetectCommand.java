package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.application.camera.PairDetection;
import org.shadownav.base.text.Text;
import org.shadownav.camera.GroundPlane;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.options.DetectorOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Mission;
import org.shadownav.perception.FoundCrater;
import org.shadownav.perception.GroundPoint;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav detect}. */
@Command(
    name = "detect",
    description = "Finds craters and their near rims in a stereo pair.",
    footer = {
      "%nExample:",
      "  shadownav detect --left left.png --right right.png --camera camera.json --out found"
    })
public final class DetectCommand extends Subcommand {
  static final String CAMERA =
      "The calibration: OpenCV's YAML or XML, ROS camera_info, Kalibr, CAHV, CAHVOR, or JSON with"
          + " focalLength, cx, cy and baseline. Repeat it for several files, the left camera's"
          + " first.";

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

  @Option(names = "--camera", required = true, paramLabel = "FILE", order = 3, description = CAMERA)
  private List<Path> cameras = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 4,
      description = "Write overlay.png and disparity.png there.")
  private Optional<Path> out = Optional.empty();

  @Mixin private DetectorOptions detector = new DetectorOptions();
  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected boolean reads(String setting) {
    return DetectorOptions.reads(setting);
  }

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    PairDetection detection =
        PairDetection.of(
            left,
            right,
            cameras,
            DetectorOptions.onPairs(
                main, detector.applyTo(settings.applyTo(Mission.defaults(), plugins), plugins)),
            plugins,
            Terminal::warn);
    out.ifPresent(
        folder ->
            detection.write(
                folder, Stream.concat(Stream.of(left, right), cameras.stream()).toList()));
    main.print(detection.toJson(), summary(detection));
  }

  private static String summary(PairDetection detection) {
    GroundPlane ground = detection.ground();
    StringBuilder text =
        new StringBuilder(
            Text.format(
                "The left camera is %.2f m above the ground, looks %.1f° down, and rolls %.1f°.\n",
                ground.height(), ground.pitch(), ground.roll()));
    for (FoundCrater crater : detection.found().craters()) {
      GroundPoint centre = detection.used().level(crater.centre());
      text.append(
          Text.format(
              "A crater %.1f m wide is centred %.1f m ahead and %.1f m to the %s, with a confidence"
                  + " of %.2f.\n",
              crater.arc().diameter(),
              centre.forward(),
              Math.abs(centre.left()),
              centre.left() < 0 ? "right" : "left",
              crater.arc().confidence()));
    }
    DoubleSummaryStatistics ranges =
        detection.edges().stream().mapToDouble(GroundPoint::range).summaryStatistics();
    return text
        + (ranges.getCount() == 0
            ? "No leading edge was found. Craters narrower than the setting perception.smallestBowl"
                + " are passed over.\n"
            : Text.format(
                "%s, from %.1f to %.1f m away. --json lists them.\n",
                Text.count(ranges.getCount(), "edge point"), ranges.getMin(), ranges.getMax()));
  }
}
