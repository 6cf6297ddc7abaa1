package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.application.OpenSite;
import org.shadownav.application.PairRendering;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.CraterOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.plugins.PluginSet;
import org.shadownav.world.SurfaceFeature;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code shadownav render}. */
@Command(
    name = "render",
    description = "Writes a synthetic night stereo pair, with its camera file and the truth.",
    footer = {
      "%nExample:",
      "  shadownav render --crater 15,0,10,1 --set rig.lampDrop=0.3 --out pair"
    })
public final class RenderCommand extends Subcommand {

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "Where the files go (default: shadownav-out).")
  private Path out = Path.of("shadownav-out");

  @Option(
      names = "--crater",
      paramLabel = "FORWARD,LEFT,DIAMETER,DEPTH",
      order = 2,
      description =
          "A crater on a rocky plain, in metres from under the left camera. Repeat it for more"
              + " (default: 15,0,10,1).")
  private List<String> craters = new ArrayList<>();

  @Option(
      names = "--dem",
      paramLabel = "FILE",
      order = 3,
      description = "Stand on this terrain instead, in the world of run 1.")
  private Optional<String> dem = Optional.empty();

  @Mixin private CraterOptions catalogue = new CraterOptions();

  @Option(
      names = "--at",
      paramLabel = "LAT,LON",
      order = 5,
      description = "Where on that terrain (default: its centre).")
  private Optional<String> at = Optional.empty();

  @Option(
      names = "--heading",
      paramLabel = "DEG",
      order = 6,
      description = "Clockwise from the map's +y axis, on that terrain (default: 0).")
  private double heading;

  @Option(
      names = "--rover",
      paramLabel = "PRESET",
      order = 7,
      description = "endurance (the default) or viper.")
  private Optional<String> rover = Optional.empty();

  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return dem.isPresent()
        || !List.of("--crater-unit", "--image-shift", "--sun").contains(option.longestName());
  }

  @Override
  protected boolean reads(String setting) {
    return isAmong(setting, "rig", "evaluation.seed")
        || dem.isPresent() && isAmong(setting, "map", "landmarks", "finder", "evaluation.finder");
  }

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        main.seeded(settings.applyTo(SettingOptions.withRover(Mission.defaults(), rover), plugins));
    Optional<Site> site =
        dem.map(
            location ->
                catalogue
                    .applyTo(Site.of(location))
                    .withCentre(
                        at.map(text -> InputException.at("--at", () -> Text.parsePlace(text)))));
    if (site.isPresent()
        ? !craters.isEmpty() || !Double.isFinite(heading)
        : at.isPresent() || catalogue.isGiven() || heading != 0) {
      throw new InputException(
          "give --crater for a plain, or --dem with --craters, --at and a --heading in degrees");
    }
    if (site.isPresent()) {
      TaskMonitor monitor = new TerminalMonitor(main);
      try (OpenSite opened = OpenSite.open(mission.withSite(site.get()), plugins, monitor)) {
        main.workOn(opened);
        PairRendering.onSite(opened, heading, out, monitor);
      }
    } else {
      PairRendering.onPlain(mission, plainCraters(), out);
    }
    main.print(
        new JsonObject().put("out", out.toString()).put("synthetic", true),
        "Wrote a synthetic pair to "
            + out
            + ": left.png, right.png, depth.png, camera.json and truth.json\n");
  }

  private List<SurfaceFeature> plainCraters() {
    List<SurfaceFeature> features = new ArrayList<>();
    for (String crater : craters.isEmpty() ? List.of("15,0,10,1") : craters) {
      double[] numbers =
          Stream.of(crater.split(",", -1))
              .mapToDouble(part -> Text.number(part).orElse(Double.NaN))
              .toArray();
      if (numbers.length != 4
          || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1000)
          || numbers[2] <= 0
          || numbers[3] <= 0) {
        throw new InputException(
            "--crater is "
                + Text.quote(crater)
                + "; expected FORWARD,LEFT,DIAMETER,DEPTH in metres, such as 15,0,10,1");
      }
      features.add(
          new SurfaceFeature.Pit(new MapPoint(-numbers[1], numbers[0]), numbers[2], numbers[3]));
    }
    return features;
  }
}
