package org.shadownav.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.kit.scoring.CraterLabel;
import org.shadownav.kit.scoring.LabelledPair;
import org.shadownav.kit.scoring.SceneScore;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.SyntheticGround;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.sensing.DetectionProfile;
import org.shadownav.simulation.sensing.DetectorProfiler;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.simulation.sensing.ProfileStore;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.World;

/** Rendered views of a user's DEM, to which neither the chain nor a profile was fitted. */
final class DemViewBenchmarks {
  /** Metres across a shrunk crater, and from the rover to a near rim. */
  private static final double NARROWEST = 8;

  private static final double WIDEST = 16;
  private static final double NEAREST = 6;
  private static final double FARTHEST = 16;

  /** The share of a rim's near half from which its crater counts as found. */
  private static final double FOUND = 0.3;

  /** Metres from the DEM's middle within which a run's crater is sought. */
  private static final double SOUGHT = 200;

  private final Main main;
  private final Mission mission;
  private final PerceptionPipeline pipeline;
  private final TaskMonitor monitor;

  DemViewBenchmarks(Main main, Mission mission) {
    this.main = main;
    this.mission = mission;
    pipeline = PerceptionPipeline.of(mission, main.plugins());
    monitor = new TerminalMonitor(main);
  }

  /** Scores the chain on the DEM's widest craters, each shrunk with its surroundings. */
  void shapes(int most) {
    List<SceneScore> scores;
    try (OpenSite site = OpenSite.open(mission, main.plugins(), monitor)) {
      List<Crater> craters = monitor.run("Searching", site.ground().extraction()::all);
      if (craters.isEmpty()) {
        throw new InputException(site.terrain().location(), "no crater was found in it");
      }
      scores = each(Math.min(most, craters.size()), i -> shape(site.terrain(), craters, i));
    }
    double arc = SceneScore.mean(scores, SceneScore::arc);
    double precision = SceneScore.mean(scores, SceneScore::precision);
    long found = scores.stream().filter(score -> score.arc() >= FOUND).count();
    main.print(
        new JsonObject()
            .put("views", scores.size())
            .put("arc", arc, 3)
            .put("precision", precision, 3)
            .put("found", found),
        Text.format(
            "%s: the arc is %.2f, and the precision %.2f; %d of them have an arc of %s or more.\n",
            Text.count(scores.size(), "shrunk crater"), arc, precision, found, FOUND));
  }

  /** The DEM's other craters need not be found, and points on them are not false. */
  private SceneScore shape(Terrain terrain, List<Crater> craters, int number) {
    Crater crater = craters.get(number);
    long seed = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    RandomGenerator random = Seeds.stream(Seeds.of(seed, number), "shape");
    double scale = random.nextDouble(NARROWEST, WIDEST) / crater.diameter();
    double heading = random.nextDouble(360);
    MapPoint rover = before(crater, random.nextDouble(NEAREST, FARTHEST) / scale, heading);
    double unknown = terrain.height(crater.centre()) + crater.depth().orElse(0);
    LocalSurface surface =
        new SyntheticGround(random)
            .rocks()
            .relief(
                (x, y) -> {
                  double height = terrain.height(rover.plus(x / scale, y / scale));
                  return scale * (Double.isNaN(height) ? unknown : height);
                })
            .surface();
    RenderedPair rendered =
        RenderedPair.of(surface, SyntheticGround.ORIGIN, heading, pipeline.rig(), number);
    List<CraterLabel> labels = new ArrayList<>();
    for (Crater other : craters) {
      MapPoint centre =
          new MapPoint(
              scale * (other.centre().x() - rover.x()), scale * (other.centre().y() - rover.y()));
      labels.add(
          CraterLabel.of(centre, scale * other.diameter(), rendered.pose(), !other.equals(crater)));
    }
    return new LabelledPair("", rendered.pair(), 0, labels)
        .score(pipeline.perception().detect(rendered.pair()).edges(), 0);
  }

  /** Compares the craters that a profile expects to be found with those that rendering finds. */
  void views(int count) {
    List<DetectorProfiler.Prediction> predictions;
    try (OpenSite site = OpenSite.open(mission, main.plugins(), monitor)) {
      Scenario scenario = site.scenario(monitor);
      DetectionProfile profile =
          monitor.run("Measuring", progress -> ProfileStore.find(mission, pipeline, progress));
      predictions =
          each(count, i -> view(scenario, profile, i + 1)).stream().flatMap(List::stream).toList();
    }
    double expected = predictions.stream().mapToDouble(DetectorProfiler.Prediction::chance).sum();
    double deviation =
        Math.sqrt(predictions.stream().mapToDouble(one -> one.chance() * (1 - one.chance())).sum());
    long found = predictions.stream().filter(DetectorProfiler.Prediction::found).count();
    main.print(
        new JsonObject()
            .put("views", count)
            .put("craters", predictions.size())
            .put("expected", expected, 1)
            .put("deviation", deviation, 1)
            .put("found", found),
        Text.format(
            "%s show %s of a landmark's size. The profile expects %.0f to be found, with a"
                + " standard deviation of %.0f, and rendering finds %d.\n",
            Text.count(count, "view"),
            Text.count(predictions.size(), "synthetic crater"),
            expected,
            deviation,
            found));
  }

  /** Towards a crater of one run's world. */
  private List<DetectorProfiler.Prediction> view(
      Scenario scenario, DetectionProfile profile, int run) {
    World world = scenario.world(run);
    RandomGenerator random = Seeds.stream(scenario.seedOf(run), "view");
    double smallest = mission.get(SettingGroup.LANDMARKS).get(LandmarkSettings.SMALLEST);
    return world.cratersNear(scenario.terrain().bounds().centre(), SOUGHT, smallest).stream()
        .limit(1)
        .map(
            landmark ->
                before(
                    landmark.truth(),
                    random.nextDouble(NEAREST, FARTHEST),
                    random.nextDouble(-30, 30)))
        .flatMap(
            rover ->
                DetectorProfiler.predict(
                    profile, pipeline, LocalSurface.of(world, rover), rover, run)
                    .stream())
        .filter(prediction -> prediction.diameter() >= smallest)
        .toList();
  }

  /** The place from which a crater's near rim is so many metres away, on a bearing in degrees. */
  private static MapPoint before(Crater crater, double range, double bearing) {
    return new Offset(-range - crater.diameter() / 2, 0).from(crater.centre(), bearing);
  }

  private <T> List<T> each(int count, IntFunction<T> view) {
    return monitor.run(
        "Rendering",
        progress ->
            IntStream.range(0, count)
                .peek(i -> progress.reached((double) i / count))
                .mapToObj(view)
                .toList());
  }
}
