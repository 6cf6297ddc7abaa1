package org.shadownav.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.shadownav.application.OpenSite;
import org.shadownav.cli.Main;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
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

  /** Opens the site of a mission, as a command's other options change it, for some work. */
  public void open(
      Main main, String command, UnaryOperator<Mission> options, Consumer<OpenSite> work) {
    PluginSet plugins = main.plugins();
    String refusal =
        "give a mission file, or --dem and --route (see shadownav " + command + " --help)";
    Mission mission = options.apply(site.mission(plugins, refusal));
    try (OpenSite opened =
        site.request(mission, routes).openToDrive(plugins, new TerminalMonitor(main))) {
      main.workOn(opened);
      work.accept(opened);
    }
  }
}
