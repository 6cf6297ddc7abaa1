package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.localization.Offset;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.perception.RimArc;
import org.shadownav.simulation.Scenario;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;
import org.shadownav.world.World;

/** Draws what a detector would find from its profile, in the very world that would be rendered. */
public final class ModelledSensor extends CameraSensor {
  /** Metres driven after which the craters around are gathered again. */
  private static final double GATHER_EVERY = 8;

  private final DetectionProfile profile;
  private final RandomGenerator random;
  private final List<Found> ghosts = new ArrayList<>();
  private Map<SurfaceFeature.Pit, DetectionNoise> noise = Map.of();
  private List<SurfaceFeature.Pit> around = List.of();
  private Optional<MapPoint> gatheredAt = Optional.empty();

  /** The draws for one crater, which tend to last from frame to frame as real mistakes do. */
  private record DetectionNoise(double finding, double bias, int size) {}

  public ModelledSensor(Scenario scenario, World world, int run, DetectionProfile profile) {
    super(scenario, world, run);
    this.profile = profile;
    random = Seeds.stream(scenario.seedOf(run), "detector");
  }

  /** The metres of range that a view's errors are in proportion to. */
  static double errorRange(CraterView view) {
    return view.range() + 5;
  }

  @Override
  List<Found> find(MapPoint position, double heading) {
    if (gatheredAt.filter(last -> last.distanceTo(position) < GATHER_EVERY).isEmpty()) {
      gather(position);
    }
    List<Found> found = new ArrayList<>();
    Map<SurfaceFeature.Pit, DetectionNoise> next = new HashMap<>();
    for (SurfaceFeature.Pit pit : around) {
      CraterView.of(pit, position, heading, pipeline)
          .ifPresent(
              view -> {
                DetectionNoise drawn =
                    Optional.ofNullable(noise.get(pit))
                        .filter(last -> random.nextDouble() < profile.persistence())
                        .orElseGet(
                            () ->
                                new DetectionNoise(
                                    random.nextDouble(),
                                    random.nextGaussian(),
                                    random.nextInt(DetectionProfile.QUANTILES)));
                next.put(pit, drawn);
                if (drawn.finding() < profile.chanceOf(view)
                    && scenario
                        .terrain()
                        .isInSight(pipeline.rig().camera().height(), position, view.arc().get(0))) {
                  found.add(arc(view, drawn));
                }
              });
    }
    noise = next;
    found.addAll(ghosts(position, heading));
    return found;
  }

  /** Leaves out the craters that could never be taken for large enough to be on the map. */
  private void gather(MapPoint position) {
    double farthest =
        pipeline.perception().settings().get(PerceptionSettings.FARTHEST) + GATHER_EVERY;

    around =
        LocalSurface.craters(world, scenario.law(), position, scenario.seedOf(run)).stream()
            .filter(
                pit ->
                    profile.diameterOf(pit, DetectionProfile.QUANTILES - 1) >= scenario.sizeGate()
                        && pit.centre().distanceTo(position) - pit.diameter() / 2 < farthest)
            .toList();
    gatheredAt = Optional.of(position);
  }

  private Found arc(CraterView view, DetectionNoise drawn) {
    MapPoint centre = view.pit().centre();
    double share = Math.max(0, LeastSquares.dot(profile.coverage(), view.traits()));
    List<MapPoint> points = new ArrayList<>();
    for (MapPoint point :
        view.arc().subList(0, (int) Math.min(view.arc().size(), 1 + share * view.arc().size()))) {
      double outwards =
          errorRange(view)
              * (profile.bias() * drawn.bias() + profile.scatter() * random.nextGaussian())
              / (view.pit().diameter() / 2);
      points.add(
          point.plus(outwards * (point.x() - centre.x()), outwards * (point.y() - centre.y())));
    }
    return new Found(points, profile.diameterOf(view.pit(), drawn.size()));
  }

  /** False arcs, which stay where they are on the ground for as long as they last. */
  private List<Found> ghosts(MapPoint position, double heading) {
    ghosts.removeIf(ghost -> random.nextDouble() >= profile.falsePersistence());
    double born = profile.falseRate() * (1 - profile.falsePersistence());
    for (double sum = random.nextExponential(); sum < born; sum += random.nextExponential()) {
      RimArc sample = profile.falseArcs().get(random.nextInt(profile.falseArcs().size()));
      ghosts.add(
          new Found(
              sample.edges().stream()
                  .map(edge -> new Offset(edge.forward(), edge.left()).from(position, heading))
                  .toList(),
              sample.diameter()));
    }
    return ghosts;
  }
}
