package org.shadownav.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.JsonObject;
import org.shadownav.base.OutputFiles;
import org.shadownav.base.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Route;
import org.shadownav.mission.RouteFile;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.Ground;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav export}. */
@Command(
    name = "export",
    description = "Writes a mission's routes, or those of other files, in another format.",
    footer = {
      "%nExample:",
      "  shadownav export --dem site.tif --route plan.xpjson --out route.kml"
    })
final class ExportCommand extends Subcommand {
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
      description = "Its ending gives the format: .geojson, .csv, .kml or .xpjson.")
  private Path out = Path.of("");

  @Mixin private SettingOptions settings = new SettingOptions();

  @Override
  void run(Main main) {
    PluginSet plugins = main.plugins();
    Mission mission =
        settings.applyTo(
            site.mission(
                plugins, "give a mission file, or --dem and --route (see shadownav export --help)"),
            plugins);
    List<Route> all = mission.routes();
    if (!routes.isEmpty()) {
      try (Ground ground = site.open(mission, plugins, routes)) {
        all =
            routes.stream().flatMap(file -> site.routes(file, ground.terrain()).stream()).toList();
      }
    }
    if (all.isEmpty()) {
      throw new InputException("there is no route to export; give one with --route FILE");
    }
    // A table tells its routes apart by their names.
    Mission named = mission.withRoutes(List.of());
    for (Route route : all) {
      named = named.plus(route);
    }
    OutputFiles.replace(
        out,
        RouteFile.text(named.routes(), out),
        Stream.concat(site.inputs(mission).stream(), routes.stream()).toList());
    site.sayWhatWasUnderstood();
    main.print(
        new JsonObject()
            .put(
                "routes",
                named.routes().stream()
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
