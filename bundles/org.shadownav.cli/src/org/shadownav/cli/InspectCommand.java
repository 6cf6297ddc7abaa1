package org.shadownav.cli;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.JsonObject;
import org.shadownav.base.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.simulation.Ground;
import org.shadownav.terrain.Bounds;
import org.shadownav.terrain.Terrain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shadownav inspect}. */
@Command(
    name = "inspect",
    description = "Describes a DEM, and gives its height at places.",
    footer = {"%nExample:", "  shadownav inspect site.tif --at -89.5,130"})
final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "DEM", description = SiteOptions.DEM)
  private String dem = "";

  @Option(
      names = "--at",
      paramLabel = "LAT,LON",
      order = 1,
      description = "A place to sample, in degrees, east-positive. Repeat it for more.")
  private List<String> at = new ArrayList<>();

  @Override
  void run(Main main) {
    List<Place> places =
        at.stream().map(text -> InputException.at("--at", () -> Text.parsePlace(text))).toList();
    try (Ground ground = Ground.open(Mission.on(Site.of(dem)), main.plugins());
        ProgressBar bar = new ProgressBar("Reading")) {
      Terrain terrain = ground.terrain();
      DoubleSummaryStatistics known = terrain.knownHeights(1, bar);
      Grid grid = terrain.grid();
      long unknown = (long) grid.columns() * grid.rows() - known.getCount();
      Bounds bounds = terrain.bounds();
      JsonObject json =
          new JsonObject()
              .put("columns", grid.columns())
              .put("rows", grid.rows())
              .put("resolution", terrain.resolution(), 9)
              .put("minHeight", known.getMin(), 4)
              .put("maxHeight", known.getMax(), 4)
              .put("unknownCells", unknown)
              .put("synthetic", terrain.isSynthetic())
              .put(
                  "bounds",
                  new JsonObject()
                      .put("minX", bounds.minX(), 4)
                      .put("minY", bounds.minY(), 4)
                      .put("maxX", bounds.maxX(), 4)
                      .put("maxY", bounds.maxY(), 4))
              .put(
                  "samples",
                  IntStream.range(0, places.size())
                      .mapToObj(i -> sample(terrain, places.get(i), at.get(i)))
                      .toList());
      List<List<String>> rows =
          new ArrayList<>(
              List.of(
                  List.of("Terrain", dem + " (" + ground.source().plugin().label() + ")"),
                  List.of(
                      "Cells",
                      Text.format(
                          "%d × %d of %s m, %d unknown",
                          grid.columns(),
                          grid.rows(),
                          Text.plain(terrain.resolution(), 4),
                          unknown)),
                  List.of("Centre", Text.place(terrain.projection().toPlace(bounds.centre()))),
                  List.of(
                      "Extent",
                      Text.format(
                          "x %.1f to %.1f m, y %.1f to %.1f m",
                          bounds.minX(), bounds.maxX(), bounds.minY(), bounds.maxY())),
                  List.of(
                      "Heights",
                      known.getCount() == 0
                          ? "all unknown"
                          : Text.format("%.2f to %.2f m", known.getMin(), known.getMax()))));
      places.forEach(
          place ->
              rows.add(
                  List.of(
                      "At",
                      Text.place(place)
                          + ": "
                          + describe(terrain, terrain.projection().toMap(place)))));
      bar.close();
      main.print(json, Terminal.table(rows));
    }
  }

  /** The longitude is given back as the user wrote it, so that a script can match the two. */
  private static JsonObject sample(Terrain terrain, Place place, String given) {
    MapPoint point = terrain.projection().toMap(place);
    return new JsonObject()
        .put("lat", place.latitude())
        .put("lon", Text.number(given.split(",")[1]).orElse(place.longitude()))
        .put("x", point.x(), 4)
        .put("y", point.y(), 4)
        .put("height", terrain.height(point), 4)
        .put("slope", terrain.slope(point), 2);
  }

  private static String describe(Terrain terrain, MapPoint point) {
    String where = Text.format("x %.2f, y %.2f, ", point.x(), point.y());
    if (Double.isNaN(terrain.height(point))) {
      return where + (terrain.contains(point) ? "height unknown" : "outside the DEM");
    }
    return where
        + Text.format("height %.2f m, slope %.1f°", terrain.height(point), terrain.slope(point))
            .replace("NaN°", "unknown");
  }
}
