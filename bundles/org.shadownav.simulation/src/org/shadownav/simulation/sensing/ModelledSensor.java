package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.perception.RimArc;
import org.shadownav.simulation.Scenario;
import org.shadownav.world.SurfaceFeature;
import org.shadownav.world.World;

/** Draws what a detector would find from its profile, in the very world that would be rendered. */
public final class ModelledSensor extends CameraSensor {
  /** Metres driven after which the craters around are gathered again. */
  private static final double GATHER_EVERY = 12;

  private final DetectionProfile profile;
  private final CraterView.FieldOfRegard field;
  private final RandomGenerator random;

  /** The chances that a crater's draws, and a false arc, last from one picture to the next. */
  private final double persistence;

  private final double falsePersistence;

  private final List<Found> falseArcs = new ArrayList<>();
  private Map<SurfaceFeature.Pit, DetectionNoise> noise = Map.of();
  private List<SurfaceFeature.Pit> around = List.of();
  private Optional<MapPoint> gatheredAt = Optional.empty();

  /** The draws for one crater, which tend to last from picture to picture as real mistakes do. */
  private record DetectionNoise(double finding, double[] errors, int size, int confidence) {}

  public ModelledSensor(Scenario scenario, World world, int run, DetectionProfile profile) {
    super(scenario, world, run);
    this.profile = profile;
    field = CraterView.FieldOfRegard.of(pipeline);
    random = Seeds.stream(scenario.seedOf(run), "detector");
    double spacing = scenario.rover().get(RoverSettings.FRAME_SPACING);
    persistence = DetectionProfile.over(spacing, profile.persistence());
    falsePersistence = DetectionProfile.over(spacing, profile.falsePersistence());
  }

  @Override
  List<Found> find(MapPoint position, double heading) {
    if (gatheredAt.filter(last -> last.distanceTo(position) < GATHER_EVERY).isEmpty()) {
      gather(position);
    }
    List<Found> found = new ArrayList<>();
    Map<SurfaceFeature.Pit, DetectionNoise> next = new IdentityHashMap<>(4);
    for (SurfaceFeature.Pit pit : around) {
      CraterView.of(pit, position, heading, field, world::height)
          .ifPresent(
              view -> {
                DetectionNoise drawn =
                    Optional.ofNullable(noise.get(pit))
                        .filter(last -> random.nextDouble() < persistence)
                        .orElseGet(
                            () ->
                                new DetectionNoise(
                                    random.nextDouble(),
                                    new double[] {
                                      profile.bias() * random.nextGaussian(),
                                      profile.turn() * random.nextGaussian(),
                                      profile.bend()[0] + profile.bend()[1] * random.nextGaussian()
                                    },
                                    random.nextInt(DetectionProfile.QUANTILES),
                                    random.nextInt(DetectionProfile.QUANTILES)));
                next.put(pit, drawn);
                if (profile.diameterOf(pit, drawn.size()) >= scenario.sizeGate()
                    && drawn.finding() < profile.chanceOf(view)
                    && world.isInSight(field.cameraHeight(), position, view.rim().crest(0))) {
                  found.add(arc(view, drawn));
                }
              });
    }
    noise = next;
    found.addAll(falseArcs(position, heading));
    return found;
  }

  /** Leaves out the craters that could never be taken for large enough to be on the map. */
  private void gather(MapPoint position) {
    around =
        world
            .cratersNear(
                position,
                field.farthest() + GATHER_EVERY,
                profile.narrowestTakenFor(scenario.sizeGate()))
            .stream()
            .flatMap(landmark -> landmark.shape().stream())
            .toList();
    gatheredAt = Optional.of(position);
  }

  private Found arc(CraterView view, DetectionNoise drawn) {
    SurfaceFeature.Pit pit = view.pit();
    MapPoint centre = pit.centre();
    List<MapPoint> points = new ArrayList<>();
    double[] angles = view.angles((int) (1 + profile.arcLength(view) / CraterView.SPACING));
    DoubleSummaryStatistics span = Arrays.stream(angles).summaryStatistics();
    for (double angle : angles) {
      double[] shapes =
          DetectionProfile.errorShapes(
              (2 * angle - span.getMin() - span.getMax()) / (span.getMax() - span.getMin() + 1e-9));
      MapPoint edge = view.rim().edge(angle);
      double radius = edge.distanceTo(centre);
      double outwards =
          (profile.towardsCrest() * (view.rim().crest(angle).distanceTo(centre) - radius)
                  + view.errorRange()
                      * (LeastSquares.dot(drawn.errors(), shapes)
                          + profile.scatter() * random.nextGaussian()))
              / radius;
      if (around.stream().noneMatch(other -> pit.isErasedAt(edge, other))) {
        points.add(
            edge.plus(outwards * (edge.x() - centre.x()), outwards * (edge.y() - centre.y())));
      }
    }
    return new Found(
        points, profile.diameterOf(pit, drawn.size()), profile.confidences()[drawn.confidence()]);
  }

  /** False arcs stay where they are on the ground for as long as they last. */
  private List<Found> falseArcs(MapPoint position, double heading) {
    falseArcs.removeIf(arc -> random.nextDouble() >= falsePersistence);
    double born = profile.falseRate() * (1 - falsePersistence);
    for (double sum = random.nextExponential(); sum < born; sum += random.nextExponential()) {
      RimArc sample = profile.falseArcs().get(random.nextInt(profile.falseArcs().size()));
      if (sample.diameter() >= scenario.sizeGate()) {
        falseArcs.add(
            new Found(
                sample.edges().stream()
                    .map(edge -> new Offset(edge.forward(), edge.left()).from(position, heading))
                    .toList(),
                sample.diameter(),
                sample.confidence()));
      }
    }
    return falseArcs;
  }
}
