package org.shadownav.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.MissionFile;
import org.shadownav.mission.Route;
import org.shadownav.mission.RouteFile;
import org.shadownav.mission.Site;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Estimator;
import org.shadownav.simulation.Evaluator;
import org.shadownav.simulation.Ground;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shadownav evaluate}. */
@Command(
    name = "evaluate",
    description = "Drives each route many times, and compares them.",
    footer = {
      "%nExample:",
      "  shadownav evaluate --dem site.tif --route a.geojson --route b.geojson --out out"
    })
final class EvaluateCommand extends Subcommand {
  @Parameters(
      paramLabel = "MISSION",
      arity = "0..1",
      description = "A mission file. Options override what it says.")
  private @Nullable Path missionFile;

  @Option(
      names = "--dem",
      paramLabel = "FILE",
      order = 1,
      description = "A polar stereographic GeoTIFF, or synthetic:south-pole.")
  private @Nullable String dem;

  @Option(
      names = "--craters",
      paramLabel = "FILE",
      order = 2,
      description = "A crater catalogue: CSV with diameter, and x,y or lat,lon.")
  private @Nullable Path craters;

  @Option(
      names = "--route",
      paramLabel = "FILE",
      order = 3,
      description =
          "A GeoJSON line, or CSV with lat,lon or x,y. Repeat it to compare; these replace the"
              + " mission's routes.")
  private List<Path> routes = new ArrayList<>();

  @Mixin private EvaluationOptions options = new EvaluationOptions();

  @Override
  void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission = options.applyTo(mission(plugins), main, plugins);
    if (routes.isEmpty() && mission.routes().isEmpty()) {
      throw new InputException("there is no route to evaluate; give one with --route FILE");
    }
    try (Ground ground = Ground.open(mission, plugins)) {
      mission = routes.isEmpty() ? mission : mission.withRoutes(List.of());
      for (Path file : routes) {
        for (Route route : RouteFile.read(file, ground.terrain(), Terminal::warn)) {
          InputException.within(file, () -> Evaluator.requireDrivable(route, ground.terrain()));
          mission = mission.plus(route);
        }
      }
      List<Path> inputs = new ArrayList<>(mission.site().files());
      inputs.addAll(routes);
      Path file = missionFile;
      if (file != null) {
        inputs.add(file);
        mission
            .routes()
            .forEach(
                route ->
                    InputException.within(
                        file, () -> Evaluator.requireDrivable(route, ground.terrain())));
      }
      options.evaluate(mission, ground, inputs, main, plugins);
    }
  }

  private Mission mission(PluginSet plugins) {
    Path file = missionFile;
    String location = dem;
    Optional<Path> catalogue = Optional.ofNullable(craters);
    if (file != null) {
      Mission mission = new MissionFile(Estimator.allGroups(plugins)).read(file);
      return mission.withSite(
          new Site(
              location == null ? mission.site().dem() : location,
              catalogue.or(mission.site()::craters)));
    }
    if (location == null) {
      throw new InputException(
          "give a mission file, or --dem and --route (see shadownav evaluate --help)");
    }
    return Mission.on(new Site(location, catalogue));
  }
}
