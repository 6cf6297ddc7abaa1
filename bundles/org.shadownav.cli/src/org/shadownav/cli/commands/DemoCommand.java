package org.shadownav.cli.commands;

import java.util.List;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RoutePlanning;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.EvaluationOptions;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code shadownav demo}. */
@Command(
    name = "demo",
    description =
        "Plans a sortie into permanent shadow on synthetic terrain: finds the craters in its"
            + " orbital picture, searches for two routes through its stations, and evaluates them.",
    footer = {"%nExample:", "  shadownav demo --out out"})
public final class DemoCommand extends Subcommand {
  @Mixin private EvaluationOptions options = new EvaluationOptions();

  @Override
  public void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission = options.applyTo(Demo.sortie(), main, plugins);
    try (OpenSite site = OpenSite.open(mission, plugins, new TerminalMonitor(main))) {
      main.workOn(site);
      List<Route> routes =
          main.onThreads(() -> RoutePlanning.ofDemo().search(site, new TerminalMonitor(main)));
      options.evaluate(site.with(site.mission().withRoutes(routes)), main, false);
    }
  }
}
