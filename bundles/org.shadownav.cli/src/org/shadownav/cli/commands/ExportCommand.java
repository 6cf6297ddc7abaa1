package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.application.RouteExport;
import org.shadownav.application.SiteRequest;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code shadownav export}. */
@Command(
    name = "export",
    description = "Writes a mission's routes, or those of other files, in another format.",
    footer = {
      "%nExample:",
      "  shadownav export --dem site.tif --route plan.xpjson --out route.kml"
    })
public final class ExportCommand extends Subcommand {
  @Mixin private SiteOptions site = new SiteOptions();

  @Option(
      names = "--route",
      paramLabel = "FILE",
      order = 3,
      description = SiteOptions.ROUTE + " Repeat it for more; these replace the mission's routes.")
  private List<Path> routes = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 10,
      description = "Its ending gives the format: .geojson, .csv, .kml, .gpkg or .xpjson.")
  private Path out = Path.of("");

  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  protected boolean hasUseFor(OptionSpec option) {
    return !List.of(
            "--craters",
            "--crater-unit",
            "--image",
            "--image-shift",
            "--sun",
            "--coarse",
            "--far",
            "--keep-out",
            "--layer",
            "--require")
        .contains(option.longestName());
  }

  @Override
  protected boolean reads(String setting) {
    return !routes.isEmpty() && isAmong(setting, "map");
  }

  @Override
  protected void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        settings.applyTo(
            site.mission(
                plugins, "give a mission file, or --dem and --route (see shadownav export --help)"),
            plugins);
    SiteRequest request = site.request(mission, routes);
    List<Route> all =
        RouteExport.convert(request, plugins, out, new TerminalMonitor(main), main::workOn);
    RouteFile.scheduleLoss(all, out).ifPresent(Terminal::warn);
    main.print(
        new JsonObject()
            .put(
                "routes",
                all.stream()
                    .map(
                        route ->
                            new JsonObject()
                                .put("name", route.name())
                                .put("waypoints", route.waypoints().size())
                                .put("length", route.length(), 1))
                    .toList()),
        Text.count(all.size(), "route") + " written to " + out + "\n");
  }
}
