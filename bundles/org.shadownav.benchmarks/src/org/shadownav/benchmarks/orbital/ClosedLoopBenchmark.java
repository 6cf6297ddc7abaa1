package org.shadownav.benchmarks.orbital;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shadownav.api.Crater;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Setting;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.imagery.ReliefPictures;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.imaged.CraterScore;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.render.OrbitalRenderer;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.SitePictures;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

/**
 * Renders a synthetic world from orbit, finds its craters, and drives in that world with that map.
 * The same drives with the world's true craters as the map, and with no map, are the two bounds.
 */
final class ClosedLoopBenchmark {
  private static final OrbitalRenderer LIGHT = new OrbitalRenderer(250, 15, 0);

  /** Metres across the smallest crater that the rover can see. */
  private static final double SMALLEST_LANDMARK = 5;

  private final Main main;
  private final Mission mission;
  private final SearchOptions options;

  ClosedLoopBenchmark(Main main, Mission mission, SearchOptions options) {
    this.main = main;
    this.options = options;
    this.mission = mission;
  }

  void run() {
    CrateredPlain plain = CrateredPlain.of(mission, 1600, 200);
    ImagedMap map = plain.survey(LIGHT, options);
    List<Crater> all =
        plain.pits().stream()
            .map(pit -> new Crater(pit.centre(), pit.diameter(), OptionalDouble.of(pit.depth())))
            .toList();
    CraterScore score = CraterScore.of(map.catalogue().craters(), all, 8);
    List<Crater> truth =
        all.stream().filter(crater -> crater.diameter() >= SMALLEST_LANDMARK).toList();
    double bias =
        score.recalled().stream()
            .mapToDouble(CraterScore.Match::sizeError)
            .average()
            .orElse(Double.NaN);
    List<JsonObject> drives = new ArrayList<>();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of("Map", "Within the limit", "Greatest error, median", "95th percentile")));
    for (String origin : List.of("imaged", "catalogued", "none")) {
      RouteResult result = drive(truth, map, origin);
      String name = origin.equals("catalogued") ? "true craters" : origin;
      rows.add(
          List.of(
              name,
              Text.percent(result.withinLimit().share()),
              Text.format("%.1f m", result.maxError().median()),
              Text.format("%.1f m", result.maxError().p95())));
      drives.add(
          new JsonObject()
              .put("map", name)
              .put("withinLimit", result.withinLimit().share(), 3)
              .put("maxErrorMedian", result.maxError().median(), 2)
              .put("maxErrorP95", result.maxError().p95(), 2));
    }
    main.print(
        new JsonObject()
            .put("precision", score.precision(), 3)
            .put("recall", score.recall(), 3)
            .put("placeError", score.placeError(), 3)
            .put("diameterError", score.diameterError(), 3)
            .put("diameterBias", bias, 3)
            .put("drives", drives),
        Text.format(
                "Of %d synthetic craters from 8 m: precision %.2f, recall %.2f; places off by %s,"
                    + " diameters by %s (%+.0f%% on average).\n",
                score.marked(),
                score.precision(),
                score.recall(),
                Text.percent(score.placeError()),
                Text.percent(score.diameterError()),
                100 * bias)
            + Text.table(rows));
  }

  /** The world's craters go in as its catalogue, which is on the map only for that origin. */
  private RouteResult drive(List<Crater> truth, ImagedMap map, String origin) {
    Projection plane = Projection.southPolar();
    Mission driven =
        mission.withRoutes(
            List.of(
                new Route(
                    "Straight",
                    List.of(
                        plane.toPlace(new MapPoint(100, 100)),
                        plane.toPlace(new MapPoint(1500, 100))))));
    for (LandmarkOrigin one : LandmarkOrigin.values()) {
      driven = driven.with(SettingGroup.LANDMARKS, one.id(), one.id().equals(origin));
    }
    for (Setting<Double> error :
        List.of(
            LandmarkSettings.DENSITY, LandmarkSettings.FALSE, LandmarkSettings.DIAMETER_ERROR)) {
      driven = driven.with(SettingGroup.LANDMARKS, error.key(), 0);
    }
    SiteImage image = SiteImage.of("synthetic:rendered");
    driven = driven.withSite(driven.site().withImages(List.of(image)));
    Terrain terrain =
        new Terrain(
            new AnalyticDem(new Grid(new MapPoint(-200, 400), 20, 20, 100, 30), (x, y) -> 0),
            "level ground");
    HorizonTerrain landscape = new HorizonTerrain(terrain, Optional.empty());
    InstalledPlugin<CraterFinder> finder = options.finder();
    driven = driven.with(SettingGroup.EVALUATION, EvaluationSettings.FINDER.key(), finder.id());
    SitePictures pictures =
        new SitePictures(
            map,
            ReliefPictures.NONE,
            Optional.of(finder),
            List.of(List.of(image), finder, options.settings()));
    try (LoadedSite bare =
            new LoadedSite(
                landscape,
                new CraterCatalogue(truth),
                LoadedSite.sourceFor(image.location(), main.plugins()));
        ProgressBar bar = new ProgressBar("Driving")) {
      return Evaluator.expected(
              Scenario.of(driven, bare.withPictures(pictures), main.plugins(), bar),
              main.threads(),
              bar)
          .routes()
          .get(0);
    }
  }
}
