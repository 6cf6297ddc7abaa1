package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.application.camera.DriveTracking;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.camera.tracking.Tracker;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.DetectorOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav track}. */
@Command(
    name = "track",
    description = "Turns a sequence of stereo pairs into a drive log.",
    footer = {
      "%nExample:",
      "  shadownav track --frames frames.csv --camera camera.json --prior 0,0,3 \\",
      "    --out drive.jsonl"
    })
public final class TrackCommand extends Subcommand {

  @Option(
      names = "--frames",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description =
          "CSV with leftImage, rightImage and heading. Its forward and left are the odometry;"
              + " without them, the motion is measured from the pictures. It may have pitch, roll"
              + " and time, and rows with no pictures.")
  private Path frames = Path.of("");

  @Option(names = "--camera", paramLabel = "FILE", order = 2, description = DetectCommand.CAMERA)
  private List<Path> cameras = new ArrayList<>();

  @Option(
      names = "--prior",
      required = true,
      paramLabel = "X,Y,SIGMA",
      order = 3,
      description = "The first frame's place on the map, and its standard deviation, in metres.")
  private String prior = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 4,
      description = "The drive log. The pictures' paths go beside it, in FILE.pictures.json.")
  private Path out = Path.of("");

  @Mixin private DetectorOptions detector = new DetectorOptions();
  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected boolean reads(String setting) {
    return DetectorOptions.reads(setting)
        || isAmong(setting, "rover.odometryDrift", "believed.rover.odometryDrift");
  }

  @Override
  protected void run(Main main) {
    double[] start = start();
    PluginSet plugins = main.plugins();
    Mission mission =
        DetectorOptions.onPairs(
            main, detector.applyTo(settings.applyTo(Mission.defaults(), plugins), plugins));
    Tracker.Track track =
        new DriveTracking(frames, cameras)
            .write(
                new MapPoint(start[0], start[1]),
                start[2],
                mission,
                plugins,
                out,
                new TerminalMonitor(main),
                Terminal::warn);
    double distance = track.frames().stream().mapToDouble(frame -> frame.odometry().length()).sum();
    long withRelief = track.extras().stream().filter(extras -> extras.relief().isPresent()).count();
    long withEdges = track.frames().stream().filter(frame -> !frame.edges().isEmpty()).count();
    main.print(
        new JsonObject()
            .put("frames", track.frames().size())
            .put("distance", distance, 3)
            .put("framesWithEdges", withEdges)
            .put("framesWithRelief", withRelief)
            .put("failed", track.failed())
            .put("bridged", track.bridged())
            .put("faults", track.faults())
            .put("slip", track.slip().orElse(Double.NaN), 3),
        Text.format(
                "%s over %.1f m written to %s\n"
                    + "Rims were found in %s, and relief in %d. %s could not be used, and %s had to"
                    + " be guessed.\n",
                Text.count(track.frames().size(), "frame"),
                distance,
                out,
                Text.count(withEdges, "frame"),
                withRelief,
                Text.count(track.failed().size(), "pair"),
                Text.count(track.bridged().size(), "step"))
            + track.slip().stream()
                .filter(share -> track.faults().isEmpty())
                .mapToObj(
                    share ->
                        "The pictures show "
                            + Text.percent(1 - share)
                            + " of the distance that the odometry states.\n")
                .findFirst()
                .orElse(""));
  }

  private double[] start() {
    double[] values =
        Stream.of(prior.split(",", -1))
            .map(String::strip)
            .mapToDouble(
                text ->
                    text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                        ? Double.parseDouble(text)
                        : Double.NaN)
            .toArray();
    if (values.length != 3
        || values[2] < 0
        || !Arrays.stream(values).allMatch(value -> Math.abs(value) <= DriveLog.LONGEST)) {
      throw new InputException(
          "--prior is "
              + Text.quote(prior)
              + "; expected X,Y,SIGMA in metres, with a SIGMA of 0 or more");
    }
    return values;
  }
}
