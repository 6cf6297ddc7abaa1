package org.shadownav.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.evaluation.Evaluator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which routes a command drives, and where. */
public final class RouteOptions {
  @Mixin private SiteOptions site = new SiteOptions();

  @Option(
      names = "--route",
      paramLabel = "FILE",
      order = 3,
      description =
          SiteOptions.ROUTE + " Repeat it to compare; these replace the mission's routes.")
  private List<Path> routes = new ArrayList<>();

  /** What a command does with a mission whose routes can be driven, and the files it came from. */
  public interface Work {
    void on(Mission mission, LoadedSite ground, List<Path> inputs);
  }

  /** Opens the site of a mission, as a command's other options change it, for some work. */
  public void open(PluginSet plugins, String command, UnaryOperator<Mission> options, Work work) {
    Mission mission =
        options.apply(
            site.mission(
                plugins,
                "give a mission file, or --dem and --route (see shadownav "
                    + command
                    + " --help)"));
    if (routes.isEmpty() && mission.routes().isEmpty()) {
      throw new InputException("there is no route to evaluate; give one with --route FILE");
    }
    try (LoadedSite ground = site.open(mission, plugins, routes)) {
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
      work.on(
          mission, ground, Stream.concat(site.inputs(mission).stream(), routes.stream()).toList());
      site.sayWhatWasUnderstood();
    }
  }
}
