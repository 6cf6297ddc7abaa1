package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.application.DemInspection;
import org.shadownav.application.OpenSite;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.CraterOptions;
import org.shadownav.cli.options.DemOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.plugins.PluginSet;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shadownav inspect}. */
@Command(
    name = "inspect",
    description =
        "Describes a DEM, gives its height at places, and says what is made of routes and craters"
            + " on it.",
    footer = {"%nExample:", "  shadownav inspect site.tif --at -89.5,130"})
public final class InspectCommand extends Subcommand {

  @Parameters(paramLabel = "DEM", description = SiteOptions.DEM)
  private String dem = "";

  @Option(
      names = "--at",
      paramLabel = "LAT,LON",
      order = 1,
      description = "A place to sample, in degrees, east-positive. Repeat it for more.")
  private List<String> at = new ArrayList<>();

  @Option(names = "--route", paramLabel = "FILE", order = 3, description = SiteOptions.ROUTE)
  private List<Path> routes = new ArrayList<>();

  @Mixin private CraterOptions craters = new CraterOptions();

  @Mixin private DemOptions around = new DemOptions();

  @Option(
      names = "--exact",
      order = 10,
      description = "Read every cell for the least and greatest height, even of over 300 million.")
  private boolean exact;

  @Mixin private SettingOptions settings = new SettingOptions();

  /** The longitude is given back as the user wrote it, so that a script can match the two. */
  private static JsonObject json(DemInspection.Sample sample, String given) {
    return new JsonObject()
        .put("lat", sample.place().latitude())
        .put(
            "lon",
            Text.number(given.replaceFirst("^[^,;]*,", "")).orElse(sample.place().longitude()))
        .put("x", sample.point().x(), 4)
        .put("y", sample.point().y(), 4)
        .put("height", sample.height(), 4)
        .put("slope", sample.slope(), 2);
  }

  private static String text(DemInspection.Sample sample) {
    MapPoint point = sample.point();
    String where =
        Text.format("%s: x %.2f, y %.2f, ", Text.place(sample.place()), point.x(), point.y());
    if (Double.isNaN(sample.height())) {
      return where + (sample.isOnDem() ? "height unknown" : "outside the DEM");
    }
    return where
        + Text.format("height %.2f m, slope %.1f°", sample.height(), sample.slope())
            .replace("NaN°", "unknown");
  }

  @Override
  protected boolean reads(String setting) {
    return isAmong(setting, "map", "finder", "evaluation.finder", "evaluation.aids");
  }

  @Override
  protected void run(Main main) {
    List<Place> places =
        at.stream().map(text -> InputException.at("--at", () -> Text.parsePlace(text))).toList();
    PluginSet plugins = main.plugins();
    Mission mission =
        settings.applyTo(Mission.on(craters.applyTo(around.applyTo(Site.of(dem)))), plugins);
    try (OpenSite site = OpenSite.open(mission, plugins, new TerminalMonitor(main))) {
      main.using(site);
      Terrain terrain = site.terrain();
      List<String> imports = DemInspection.importNotes(site, routes);
      main.note(main.printsJson() ? imports : List.of());
      List<DemInspection.Sample> samples =
          places.stream().map(place -> DemInspection.Sample.at(place, terrain)).toList();
      JsonObject json = new JsonObject();
      List<List<String>> rows =
          new ArrayList<>(
              List.of(List.of("Terrain", dem + " (" + site.ground().source().label() + ")")));
      describe(terrain.stored(), main, json, rows);
      if (terrain != terrain.stored()) {
        rows.add(
            List.of(
                "Driven on",
                Text.format(
                    "%d × %d cells of %s m, around %s",
                    terrain.grid().columns(),
                    terrain.grid().rows(),
                    Text.plain(terrain.resolution(), 4),
                    Text.place(terrain.projection().toPlace(terrain.bounds().centre())))));
      }
      samples.forEach(sample -> rows.add(List.of("At", text(sample))));
      imports.forEach(line -> rows.add(List.of("Import", line)));
      main.print(
          json.put(
                  "samples",
                  IntStream.range(0, samples.size())
                      .mapToObj(i -> json(samples.get(i), at.get(i)))
                      .toList())
              .put("imports", imports),
          Terminal.table(rows));
    }
  }

  private void describe(Terrain terrain, Main main, JsonObject json, List<List<String>> rows) {
    Grid grid = terrain.grid();
    DemInspection cells =
        main.onThreads(() -> DemInspection.of(terrain, exact, new TerminalMonitor(main)));
    DoubleSummaryStatistics known = cells.heights();
    int step = cells.step();
    Bounds bounds = terrain.bounds();
    json.put("columns", grid.columns())
        .put("rows", grid.rows())
        .put("resolution", terrain.resolution(), 9)
        .put("resolves", terrain.content().metres(), 9)
        .put("minHeight", known.getMin(), 4)
        .put("maxHeight", known.getMax(), 4)
        .put("unknownCells", cells.unknownCells())
        .put("exact", step == 1)
        .put("synthetic", terrain.isSynthetic())
        .put(
            "bounds",
            new JsonObject()
                .put("minX", bounds.minX(), 4)
                .put("minY", bounds.minY(), 4)
                .put("maxX", bounds.maxX(), 4)
                .put("maxY", bounds.maxY(), 4));
    rows.add(
        List.of(
            "Cells",
            Text.format(
                "%d × %d of %s m, %s%d unknown",
                grid.columns(),
                grid.rows(),
                Text.plain(terrain.resolution(), 4),
                step == 1 ? "" : "about ",
                cells.unknownCells())));
    rows.add(
        List.of(
            "Resolves",
            terrain.content().showsRelief()
                ? Text.plain(terrain.content().metres(), 4) + " m, as measured from its heights"
                : "no relief of craters"));
    rows.add(List.of("Centre", Text.place(terrain.projection().toPlace(bounds.centre()))));
    rows.add(
        List.of(
            "Extent",
            Text.format(
                "x %.1f to %.1f m, y %.1f to %.1f m",
                bounds.minX(), bounds.maxX(), bounds.minY(), bounds.maxY())));
    rows.add(
        List.of(
            "Heights",
            (known.getCount() == 0
                    ? "all unknown"
                    : Text.format("%.2f to %.2f m", known.getMin(), known.getMax()))
                + (step == 1
                    ? ""
                    : ", in every " + step + "th row and column (--exact reads all)")));
  }
}
