package org.shadownav.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Evaluator;
import org.shadownav.simulation.Ground;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav evaluate}. */
@Command(
    name = "evaluate",
    description = "Drives each route many times, and compares them.",
    footer = {
      "%nExample:",
      "  shadownav evaluate --dem site.tif --route a.geojson --route b.geojson --out out"
    })
final class EvaluateCommand extends Subcommand {
  @Mixin private SiteOptions site = new SiteOptions();

  @Option(
      names = "--route",
      paramLabel = "FILE",
      order = 3,
      description =
          SiteOptions.ROUTE + " Repeat it to compare; these replace the mission's routes.")
  private List<Path> routes = new ArrayList<>();

  @Mixin private EvaluationOptions options = new EvaluationOptions();

  @Override
  void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        options.applyTo(
            site.mission(
                plugins,
                "give a mission file, or --dem and --route (see shadownav evaluate --help)"),
            main,
            plugins);
    if (routes.isEmpty() && mission.routes().isEmpty()) {
      throw new InputException("there is no route to evaluate; give one with --route FILE");
    }
    try (Ground ground = site.open(mission, plugins, routes)) {
      mission =
          site.withZones(
              routes.isEmpty() ? mission : mission.withRoutes(List.of()), ground.terrain());
      for (Route route : mission.routes()) {
        InputException.within(
            site.file().orElseThrow(), () -> Evaluator.requireDrivable(route, ground.terrain()));
      }
      for (Path file : routes) {
        for (Route route : site.routes(file, ground.terrain())) {
          InputException.within(file, () -> Evaluator.requireDrivable(route, ground.terrain()));
          mission = mission.plus(route);
        }
      }
      List<Path> inputs = new ArrayList<>(site.inputs(mission));
      inputs.addAll(routes);
      options.evaluate(mission, ground, inputs, main, plugins);
      site.sayWhatWasUnderstood();
    }
  }
}
