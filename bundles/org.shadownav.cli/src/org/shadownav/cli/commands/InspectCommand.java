package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.options.CraterOptions;
import org.shadownav.cli.options.DemOptions;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.cli.options.SiteOptions;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.GeographicSampler;
import org.shadownav.terrain.ReprojectedDem;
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
  /** A larger DEM is described from a sample of its cells, so that the answer takes seconds. */
  private static final double MOST_CELLS = 3e8;

  private static final int SAMPLE_STEP = 16;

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

  /** What is known of one place. The point is in the DEM's own projection. */
  private record Sample(Place place, MapPoint point, boolean isOnDem, double height, double slope) {
    static Sample at(Place place, Terrain terrain) {
      Terrain stored = terrain.stored();
      MapPoint point = stored.projection().toMap(place);
      double own = new GeographicSampler(stored).height(place);
      Terrain near =
          ReprojectedDem.isWide(stored) && !Double.isNaN(own)
              ? ReprojectedDem.of(stored, Optional.of(place))
              : terrain;
      MapPoint onPlane = near.projection().toMap(place);
      return new Sample(
          place,
          point,
          stored.contains(point),
          Double.isNaN(own) ? near.height(onPlane) : own,
          near.slope(onPlane));
    }

    /** The longitude is given back as the user wrote it, so that a script can match the two. */
    JsonObject json(String given) {
      return new JsonObject()
          .put("lat", place.latitude())
          .put("lon", Text.number(given.replaceFirst("^[^,;]*,", "")).orElse(place.longitude()))
          .put("x", point.x(), 4)
          .put("y", point.y(), 4)
          .put("height", height, 4)
          .put("slope", slope, 2);
    }

    String text() {
      String where = Text.format("%s: x %.2f, y %.2f, ", Text.place(place), point.x(), point.y());
      if (Double.isNaN(height)) {
        return where + (isOnDem ? "height unknown" : "outside the DEM");
      }
      return where
          + Text.format("height %.2f m, slope %.1f°", height, slope).replace("NaN°", "unknown");
    }
  }

  @Override
  protected void run(Main main) {
    List<Place> places =
        at.stream().map(text -> InputException.at("--at", () -> Text.parsePlace(text))).toList();
    PluginSet plugins = main.plugins();
    try (LoadedSite ground =
        LoadedSite.open(
            settings.applyTo(Mission.on(craters.applyTo(around.applyTo(Site.of(dem)))), plugins),
            plugins)) {
      Terrain terrain = ground.terrain();
      List<String> imports =
          Stream.concat(
                  ground.understood().stream(),
                  routes.stream()
                      .map(file -> RouteFile.imported(file, terrain, Terminal::warn).understood()))
              .toList();
      List<Sample> samples = places.stream().map(place -> Sample.at(place, terrain)).toList();
      JsonObject json = new JsonObject();
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("Terrain", dem + " (" + ground.source().label() + ")")));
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
      samples.forEach(sample -> rows.add(List.of("At", sample.text())));
      imports.forEach(line -> rows.add(List.of("Import", line)));
      main.print(
          json.put(
                  "samples",
                  IntStream.range(0, samples.size())
                      .mapToObj(i -> samples.get(i).json(at.get(i)))
                      .toList())
              .put("imports", imports),
          Terminal.table(rows));
    }
  }

  private void describe(Terrain terrain, Main main, JsonObject json, List<List<String>> rows) {
    Grid grid = terrain.grid();
    int step = exact || (double) grid.columns() * grid.rows() <= MOST_CELLS ? 1 : SAMPLE_STEP;
    DoubleSummaryStatistics known;
    try (ProgressBar bar = new ProgressBar("Reading")) {
      known = main.onThreads(() -> terrain.knownHeights(step, bar));
    }
    long unknown =
        ((long) ((grid.columns() - 1) / step + 1) * ((grid.rows() - 1) / step + 1)
                - known.getCount())
            * step
            * step;
    Bounds bounds = terrain.bounds();
    json.put("columns", grid.columns())
        .put("rows", grid.rows())
        .put("resolution", terrain.resolution(), 9)
        .put("minHeight", known.getMin(), 4)
        .put("maxHeight", known.getMax(), 4)
        .put("unknownCells", unknown)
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
                unknown)));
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
