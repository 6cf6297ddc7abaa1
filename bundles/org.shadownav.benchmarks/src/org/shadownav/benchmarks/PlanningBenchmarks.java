package org.shadownav.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.HorizonSweep;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.illumination.LightMaps;
import org.shadownav.illumination.TimeSpan;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.RouteSearch;
import org.shadownav.planning.Surveys;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.Loss;
import org.shadownav.simulation.evaluation.Trial;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

/** The benchmarks of light and of route search, on the synthetic south pole. */
final class PlanningBenchmarks {
  private static final int SITES = 20;
  private static final double CROSSING = 1700;

  /** Mapped craters on each km² of a sparse site: too few for any line to meet enough. */
  private static final int SPARSE = 25;

  /** Metres across. */
  private static final double SMALLEST = 10;

  private static final double LARGEST = 50;

  private final Main main;
  private final PluginSet plugins;
  private final Mission mission;

  /** The drives of two routes across one site. */
  private record Crossings(Trial shortest, Trial localized) {
    double extraLength() {
      return localized.length() / shortest.length() - 1;
    }
  }

  PlanningBenchmarks(Main main, SettingOptions settings) {
    this.main = main;
    plugins = main.plugins();
    mission = main.seeded(settings.applyTo(Demo.craterField(), plugins));
  }

  /** Its heights are in memory, so that making them up is not timed. */
  private LoadedSite ground(Grid grid, List<Crater> craters) {
    try (LoadedSite whole = LoadedSite.open(mission, plugins)) {
      float[] heights = new float[grid.columns() * grid.rows()];
      IntStream.range(0, heights.length)
          .parallel()
          .forEach(
              i ->
                  heights[i] =
                      (float)
                          whole
                              .terrain()
                              .height(grid.centreOf(i % grid.columns(), i / grid.columns())));
      Terrain terrain =
          new Terrain(
              new AnalyticDem(
                  grid,
                  (x, y) ->
                      heights[
                          (int) ((grid.topLeft().y() - y) / grid.cellHeight()) * grid.columns()
                              + (int) ((x - grid.topLeft().x()) / grid.cellWidth())]),
              "synthetic terrain");
      return new LoadedSite(
          new HorizonTerrain(terrain, Optional.empty()),
          new CraterCatalogue(craters),
          whole.source());
    }
  }

  private double seconds(Supplier<Object> work) {
    long began = System.nanoTime();
    main.onThreads(work);
    return (System.nanoTime() - began) / 1e9;
  }

  private void print(JsonObject json, String text) {
    double megabytes = BenchmarkCommand.megabytes("VmHWM:");
    main.print(
        json.put("threads", main.threads()).put("peakMegabytes", megabytes, 0),
        Text.format(
            "%s, on synthetic terrain with %s; peak resident memory %.0f MB\n",
            text, Text.count(main.threads(), "thread"), megabytes));
  }

  /** So many cells to a side, of 25 m. */
  LoadedSite lit(int side) {
    return ground(new Grid(new MapPoint(-12_000, 9000), 25, 25, side, side), List.of());
  }

  double illuminationSeconds(LoadedSite ground) {
    Grid grid = ground.terrain().grid();
    Window all = new Window(0, 0, grid.columns(), grid.rows(), 1);
    return seconds(
        () ->
            LightMaps.of(
                new HorizonSweep(ground.landscape(), all), TimeSpan.CYCLE, 0, Progress.SILENT));
  }

  void illumination() {
    double seconds = illuminationSeconds(lit(1024));
    print(
        new JsonObject().put("seconds", seconds, 2),
        Text.format("Four light maps of 1024² cells at 360 azimuths: %.1f s", seconds));
  }

  /** Across the ridge and round Shackleton's rim, which is in the way. */
  void plan() {
    Grid grid = new Grid(new MapPoint(-15_000, -4000), 5, 5, 3200, 3200);
    LoadedSite ground = ground(grid, scatter(Bounds.of(grid), SPARSE, Seeds.stream(1, "craters")));
    List<Place> ends = places(new MapPoint(-9000, -7000), new MapPoint(-1500, -13_700));
    Supplier<RouteSearch> search =
        () -> new RouteSearch(mission, ground, ends, Schedule.OPEN, Progress.SILENT);
    Scenario scenario = Scenario.of(mission, ground, plugins, Progress.SILENT);
    double shortest = seconds(() -> search.get().shortest(Progress.SILENT));
    double localized = seconds(() -> search.get().localized(scenario, Progress.SILENT));
    print(
        new JsonObject().put("shortestSeconds", shortest, 2).put("localizedSeconds", localized, 2),
        Text.format(
            "A 10 km search on 3200² cells: shortest %.1f s, localized %.1f s",
            shortest, localized));
  }

  private static List<Place> places(MapPoint... points) {
    return Stream.of(points).map(Projection.southPolar()::toPlace).toList();
  }

  private static List<Crater> scatter(Bounds bounds, double perKm2, RandomGenerator random) {
    SizeFrequencyLaw sizes = new SizeFrequencyLaw(1, SMALLEST, LARGEST);
    return Stream.generate(
            () ->
                new Crater(
                    new MapPoint(
                        random.nextDouble(bounds.minX(), bounds.maxX()),
                        random.nextDouble(bounds.minY(), bounds.maxY())),
                    sizes.drawDiameter(random)))
        .limit((long) (perKm2 * bounds.width() * bounds.height() / 1e6))
        .toList();
  }

  /** A route of 80 m past one crater: as it is, with a stop for a fix, and with a survey. */
  void surveys(int runs) {
    Mission tried =
        mission
            .with(SettingGroup.LANDMARKS, LandmarkSettings.STATISTICAL.key(), false)
            .with(SettingGroup.LANDMARKS, LandmarkSettings.EXTRACTED.key(), false)
            .with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), runs);
    List<JsonObject> json = new ArrayList<>();
    String text = surveys(tried, 20, 8, json) + surveys(tried, 12, 16, json);
    print(
        new JsonObject().put("craters", json),
        text + "Median final errors of " + Text.count(runs, "run"));
  }

  /** For a crater whose rim lies so many metres beside the route. */
  private String surveys(Mission tried, double diameter, double aside, List<JsonObject> json) {
    MapPoint abeam = new MapPoint(-10_000, -13_300);
    Crater crater = new Crater(abeam.plus(0, aside + diameter / 2), diameter);
    LoadedSite ground = ground(new Grid(abeam.plus(-400, 400), 10, 10, 80, 80), List.of(crater));
    Scenario scenario = Scenario.of(tried, ground, plugins, Progress.SILENT);
    Route past = new Route("past", places(abeam.plus(-40, 0), abeam, abeam.plus(40, 0)));
    Route survey = Surveys.addTo(scenario, past, 1, Progress.SILENT);
    List<Route> routes = List.of(past, past.withStopAt(1, Optional.of(tried.fixAt(0))), survey);
    double[] errors =
        Evaluator.evaluate(scenario.with(tried.withRoutes(routes)), main.threads(), Progress.SILENT)
            .routes()
            .stream()
            .mapToDouble(route -> route.finalError().median())
            .toArray();
    double longer = survey.length() - past.length();
    json.add(
        new JsonObject()
            .put("diameter", diameter)
            .put("rimDistance", aside)
            .put("drivingPast", errors[0], 2)
            .put("withFix", errors[1], 2)
            .put("withSurvey", errors[2], 2)
            .put("surveyExtraLength", longer, 1));
    return Text.format(
        "A crater %.0f m wide, %.0f m away: driving past %.1f m, with a stop for a fix %.1f m, with"
            + " a survey (%.0f m longer) %.1f m.%n",
        diameter, aside, errors[0], errors[1], longer, errors[2]);
  }

  /** On sparse sites, and on those with as many craters as the size-frequency law gives. */
  void gain(int runs) {
    Mission tried =
        mission
            .with(SettingGroup.LANDMARKS, LandmarkSettings.STATISTICAL.key(), false)
            .with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), runs);
    double density = mission.get(SettingGroup.LANDMARKS).get(LandmarkSettings.DENSITY);
    JsonObject json = new JsonObject();
    JsonObject typical = new JsonObject();
    String text =
        gain(tried, SPARSE, json)
            + gain(
                tried,
                Math.rint(1e6 * new SizeFrequencyLaw(density, SMALLEST, LARGEST).perSquareMetre()),
                typical);
    print(
        json.put("typical", typical),
        Text.format("%s%s of each route at %d sites", text, Text.count(runs, "run"), SITES));
  }

  /** Adds the figures for one density to an object, and gives them as a line. */
  private String gain(Mission tried, double perKm2, JsonObject json) {
    RandomGenerator random =
        Seeds.stream(mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED), "sites");
    List<Crossings> sites = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar("Planning and driving")) {
      while (sites.size() < SITES) {
        site(tried, perKm2, random).ifPresent(sites::add);
        bar.reached((double) sites.size() / SITES);
      }
    }
    SampleMean shortest = SampleMean.of(sites, site -> 1 - share(site.shortest(), false));
    SampleMean localized = SampleMean.of(sites, site -> 1 - share(site.localized(), false));
    double shortestHazard = SampleMean.of(sites, site -> share(site.shortest(), true)).value();
    double localizedHazard = SampleMean.of(sites, site -> share(site.localized(), true)).value();
    double longer = SampleMean.of(sites, Crossings::extraLength).value();
    json.put("cratersPerKm2", perKm2, 0)
        .put("shortest", shortest.value(), 3)
        .put("localized", localized.value(), 3)
        .put("shortestHazard", shortestHazard, 3)
        .put("localizedHazard", localizedHazard, 3)
        .put("extraLength", longer, 3);
    return Text.format(
        "With %.0f mapped craters on each km², runs within the limit: shortest %s ± %s, localized"
            + " %s ± %s, for %s more length (at most %s). Runs that meet a hazard: %s and %s.%n",
        perKm2,
        Text.percent(shortest.value()),
        Text.percent(shortest.margin()),
        Text.percent(localized.value()),
        Text.percent(localized.margin()),
        Text.percent(longer),
        Text.percent(sites.stream().mapToDouble(Crossings::extraLength).max().orElseThrow()),
        Text.percent(shortestHazard),
        Text.percent(localizedHazard));
  }

  /** The share of a trial's runs that meet a hazard, or else that of those that get lost. */
  private static double share(Trial trial, boolean hazard) {
    return (double)
            trial.failures().stream()
                .filter(failure -> failure.cause().isHazard() == hazard)
                .mapToInt(Loss::run)
                .distinct()
                .count()
        / trial.runs();
  }

  /** Empty if slopes leave no way across. */
  private Optional<Crossings> site(Mission tried, double perKm2, RandomGenerator random) {
    MapPoint centre =
        new MapPoint(random.nextDouble(-14_000, 0), random.nextDouble(-20_000, -10_000));
    Grid grid = new Grid(centre.plus(-1500, 1500), 10, 10, 300, 300);
    LoadedSite ground = ground(grid, scatter(Bounds.of(grid), perKm2, random));
    double angle = random.nextDouble(2 * Math.PI);
    double dx = CROSSING / 2 * Math.cos(angle);
    double dy = CROSSING / 2 * Math.sin(angle);
    RouteSearch search;
    try {
      search =
          new RouteSearch(
              tried,
              ground,
              places(centre.plus(-dx, -dy), centre.plus(dx, dy)),
              Schedule.OPEN,
              Progress.SILENT);
    } catch (InputException blocked) {
      return Optional.empty();
    }
    // Each site has its own seeds, or all would share the same few odometers.
    Scenario scenario =
        Scenario.of(
            tried.with(
                SettingGroup.EVALUATION, EvaluationSettings.SEED.key(), random.nextInt(1 << 30)),
            ground,
            plugins,
            Progress.SILENT);
    Function<Route, Trial> drive =
        route -> Trial.drive(scenario, route, main.threads(), any -> false, Progress.SILENT);
    return Optional.of(
        new Crossings(
            drive.apply(search.shortest(Progress.SILENT)),
            drive.apply(search.localized(scenario, Progress.SILENT))));
  }
}
