package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.options.CraterOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.PairFiles;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.RenderedPair;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.report.figure.Png;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
  private static final MapPoint ORIGIN = new MapPoint(0, 0);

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
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        main.seeded(settings.applyTo(SettingOptions.withRover(Demo.mission(), rover), plugins));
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
    site.ifPresentOrElse(
        place -> onTerrain(mission.withSite(place), plugins),
        () -> write(onPlain(mission), List.of()));
    main.print(
        new JsonObject().put("out", out.toString()).put("synthetic", true),
        "Wrote a synthetic pair to "
            + out
            + ": left.png, right.png, depth.png, camera.json and truth.json\n");
  }

  private void write(RenderedPair rendered, List<Path> inputs) {
    try (OutputFiles files = new OutputFiles(inputs)) {
      files.add(out.resolve("left.png"), Png.of(CameraPictures.grey(rendered.pair().left())));
      files.add(out.resolve("right.png"), Png.of(CameraPictures.grey(rendered.pair().right())));
      files.add(out.resolve("depth.png"), Png.of(CameraPictures.deep(rendered.depth(), 1000)));
      files.add(out.resolve("camera.json"), PairFiles.text(rendered.pair().camera()));
      files.add(out.resolve("truth.json"), truth(rendered).toLine());
      files.commit();
    }
  }

  private RenderedPair onPlain(Mission mission) {
    int seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    List<SurfaceFeature> features = new ArrayList<>(LocalSurface.rocks(ORIGIN, seed));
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
    return RenderedPair.of(
        new LocalSurface((x, y) -> 0, features), ORIGIN, 0, PerceptionPipeline.rig(mission), seed);
  }

  private void onTerrain(Mission mission, PluginSet plugins) {
    try (LoadedSite ground = LoadedSite.open(mission, plugins)) {
      Terrain terrain = ground.terrain();
      MapPoint position =
          at.map(
                  text ->
                      terrain
                          .projection()
                          .toMap(InputException.at("--at", () -> Text.parsePlace(text))))
              .orElse(terrain.bounds().centre());
      if (Double.isNaN(terrain.height(position))) {
        throw new InputException(
            terrain.location(),
            "there is no known ground at " + Text.place(terrain.projection().toPlace(position)));
      }
      write(
          Scenario.of(
                  mission.with(SettingGroup.EVALUATION, EvaluationSettings.SENSING.key(), "ideal"),
                  ground,
                  plugins,
                  Progress.SILENT)
              .shoot(PerceptionPipeline.rig(mission), 1, position, heading),
          mission.site().files());
    }
  }

  private static JsonObject truth(RenderedPair rendered) {
    List<RenderedPair.RimPoint> visible =
        rendered.rims().stream().filter(RenderedPair.RimPoint::visible).toList();
    return new JsonObject()
        .put("synthetic", true)
        .put(
            "craters",
            visible.stream()
                .map(RenderedPair.RimPoint::crater)
                .distinct()
                .map(
                    pit -> {
                      double[] centre = rendered.pose().toRover(pit.centre(), 0);
                      return new JsonObject()
                          .put("forward", centre[0], 3)
                          .put("left", centre[1], 3)
                          .put("diameter", pit.diameter(), 3)
                          .put("depth", pit.depth(), 3);
                    })
                .toList())
        .put(
            "edges",
            visible.stream()
                .map(point -> List.of(Text.round(point.forward(), 3), Text.round(point.left(), 3)))
                .toList());
  }
}
