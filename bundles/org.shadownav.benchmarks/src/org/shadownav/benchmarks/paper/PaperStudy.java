package org.shadownav.benchmarks.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.localization.DriveLog;
import org.shadownav.localization.paper.PaperFilter;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RoverErrors;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.RenderedPair;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Odometer;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/**
 * The localization experiment of Cauligi et al., reconstructed: the paper gives its craters' sizes,
 * but neither their places, its trajectories nor its camera. All of it is synthetic.
 *
 * @param trials for each trajectory, filter and resampler
 */
public record PaperStudy(List<PaperStudy.Trial> trials) {
  /** Ten mapped craters, and last one that the map lacks. Their sizes are from Table 1. */
  public static final List<SurfaceFeature.Pit> CRATERS =
      List.of(
          pit(70, 132, 9.2, 1),
          pit(69, 14, 9.1, 0.75),
          pit(112, 112, 11.3, 0.84),
          pit(55, 146, 4.4, 0.55),
          pit(34, 60, 3.7, 0.4),
          pit(100, 44, 8.3, 0.27),
          pit(18, 100, 11.9, 0.44),
          pit(130, 140, 3.9, 0.48),
          pit(122, 26, 4.1, 0.49),
          pit(88, 86, 2.3, 0.25),
          pit(53, 78, 7, 0.7));

  public static final int MAPPED = 10;

  /**
   * The first runs from north to south, with a long blind stretch that passes the unmapped crater.
   */
  public static final List<List<MapPoint>> TRAJECTORIES =
      List.of(
          List.of(new MapPoint(60, 165), new MapPoint(60, 8)),
          List.of(
              new MapPoint(18, 38),
              new MapPoint(84, 91),
              new MapPoint(112, 100),
              new MapPoint(124, 112),
              new MapPoint(125, 138)),
          List.of(
              new MapPoint(140, 16),
              new MapPoint(92, 37),
              new MapPoint(78, 14),
              new MapPoint(72, 4),
              new MapPoint(62, 6)));

  /** Error, uncertainty and Mahalanobis distance, each as mean and deviation, from Table 2. */
  public static final List<List<Double>> PUBLISHED =
      List.of(
          List.of(3.84, 2.78, 1.84, 1.12, 8.74, 10.03),
          List.of(1.75, 0.78, 1.32, 0.76, 2.75, 1.88),
          List.of(1.68, 0.7, 1.39, 0.61, 2.92, 1.91));

  public static final List<String> FILTERS = List.of("shadownav", "robust");
  public static final List<String> RESAMPLERS =
      List.of("systematic", "multinomial", "residual", "stratified");

  private static final int PARTICLES = 100;

  /** Metres on each axis: one cell of the DEM that the paper's map was made from. */
  private static final double MAP_ERROR = 0.25;

  /** The drives of one trajectory, counting from 0, with every seed. */
  public record Trial(int trajectory, String filter, String resampler, List<Replay> drives) {
    /** Of the last frames. */
    public SampleMean atEnd(ToDoubleFunction<DriveStep> measure) {
      return SampleMean.of(drives, drive -> measure.applyAsDouble(drive.last()));
    }
  }

  /** Where the rover truly stood, and what it found there. */
  public record View(MapPoint position, double heading, List<Offset> edges) {}

  private static SurfaceFeature.Pit pit(double x, double y, double diameter, double depth) {
    return new SurfaceFeature.Pit(new MapPoint(x, y), diameter, depth);
  }

  /** Renders each trajectory and runs the detector on it, once for all seeds. */
  public static List<List<View>> look(PerceptionPipeline pipeline, Progress progress) {
    List<List<View>> paths = TRAJECTORIES.stream().map(PaperStudy::everyMetre).toList();
    double frames = paths.stream().mapToInt(List::size).sum();
    AtomicInteger done = new AtomicInteger();
    return paths.stream()
        .map(
            path ->
                path.parallelStream()
                    .map(
                        view -> {
                          progress.reached(done.getAndIncrement() / frames);
                          return look(pipeline, view.position(), view.heading());
                        })
                    .toList())
        .toList();
  }

  private static View look(PerceptionPipeline pipeline, MapPoint position, double heading) {
    List<SurfaceFeature> features = new ArrayList<>(LocalSurface.rocks(position, 1));
    features.addAll(CRATERS);
    RenderedPair rendered =
        RenderedPair.of(
            new LocalSurface((x, y) -> 0, features),
            position,
            heading,
            pipeline.rig(),
            position.hashCode());
    return new View(
        position,
        heading,
        pipeline.perception().detect(rendered.pair()).edges().stream()
            .map(edge -> rendered.pose().toMap(edge.forward(), edge.left()))
            .map(point -> Offset.of(point.x() - position.x(), point.y() - position.y(), heading))
            .toList());
  }

  private static List<View> everyMetre(List<MapPoint> corners) {
    List<View> views = new ArrayList<>();
    MapPoint at = corners.get(0);
    for (MapPoint corner : corners) {
      double heading = Math.toDegrees(Math.atan2(corner.x() - at.x(), corner.y() - at.y()));
      for (long left = Math.round(at.distanceTo(corner)); left > 0; left--) {
        at = new Offset(1, 0).from(at, heading);
        views.add(new View(at, heading, List.of()));
      }
    }
    return views;
  }

  /** Drives what was seen with each filter, resampler and seed. All meet the same luck. */
  public static PaperStudy run(
      List<List<View>> seen, Mission mission, PluginSet plugins, int seeds) {
    List<Trial> trials = new ArrayList<>();
    for (String filter : FILTERS) {
      for (String resampler : RESAMPLERS) {
        FilterConfiguration estimator =
            FilterConfiguration.of(
                FilterConfiguration.choose(mission, filter, resampler)
                    .with(
                        FilterConfiguration.groupOf(plugins.filter(filter)),
                        PaperFilter.PARTICLES.key(),
                        PARTICLES),
                plugins);
        for (int i = 0; i < seen.size(); i++) {
          int trajectory = i;
          long first =
              Seeds.of(mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED), i);
          trials.add(
              new Trial(
                  i,
                  filter,
                  resampler,
                  IntStream.range(0, seeds)
                      .parallel()
                      .mapToObj(
                          run ->
                              drive(
                                  seen.get(trajectory),
                                  TRAJECTORIES.get(trajectory).get(0),
                                  mission.get(SettingGroup.ROVER),
                                  estimator,
                                  Seeds.of(first, run)))
                      .toList()));
        }
      }
    }
    return new PaperStudy(trials);
  }

  private static Replay drive(
      List<View> views, MapPoint start, Settings rover, FilterConfiguration estimator, long seed) {
    RandomGenerator random = Seeds.stream(seed, "start");
    RoverErrors errors = RoverErrors.of(rover);
    double sigma = errors.startError();
    Prior prior =
        new Prior(
            start.plus(sigma * random.nextGaussian(), sigma * random.nextGaussian()),
            sigma,
            errors.drift());
    CraterCatalogue map =
        new CraterCatalogue(
            CRATERS.subList(0, MAPPED).stream()
                .map(
                    pit ->
                        new Crater(
                            pit.centre()
                                .plus(
                                    MAP_ERROR * random.nextGaussian(),
                                    MAP_ERROR * random.nextGaussian()),
                            pit.diameter()))
                .toList());
    Odometer odometer =
        new Odometer(errors.drift(), errors.noise(), Seeds.stream(seed, "odometer"));
    DriveLog log =
        new DriveLog(
            prior,
            views.stream()
                .map(
                    view ->
                        new Frame(
                            odometer.measureAsInPaper(1, view.heading()),
                            view.heading(),
                            view.edges()))
                .toList());
    return Replay.of(
        log,
        estimator.start(prior, map::near, seed),
        FilterConfiguration.stopRule(Mission.defaults()),
        Optional.of(views.stream().map(View::position).toList()),
        0,
        Progress.SILENT);
  }

  /** The one with a trajectory, a filter and a resampler. */
  public Trial trial(int trajectory, String filter, String resampler) {
    return trials.stream()
        .filter(
            trial ->
                trial.trajectory() == trajectory
                    && trial.filter().equals(filter)
                    && trial.resampler().equals(resampler))
        .findFirst()
        .orElseThrow();
  }
}
