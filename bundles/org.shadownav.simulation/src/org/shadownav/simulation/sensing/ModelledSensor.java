package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.SizeGate;
import org.shadownav.perception.RimArc;
import org.shadownav.world.Landmark;
import org.shadownav.world.SurfaceFeature;
import org.shadownav.world.World;

/** Draws what a detector would find from its profile, in the very world that would be rendered. */
public final class ModelledSensor extends CameraSensor {
  /** Metres driven after which the craters around are gathered again. */
  private static final double GATHER_EVERY = 12;

  private final DetectionProfile profile;
  private final CraterView.FieldOfRegard field;
  private final RandomGenerator random;

  /**
   * The chances that a crater's luck, its errors and a false arc last from one picture to the next.
   */
  private final double persistence;

  private final double errorPersistence;
  private final double falsePersistence;

  /** Metres across the narrowest crater that could be taken for large enough to be on the map. */
  private final double narrowest;

  private final List<SurfaceFeature.Pit> around = new ArrayList<>();
  private final List<Found> falseArcs = new ArrayList<>();
  private Map<SurfaceFeature.Pit, DetectionNoise> noise = Map.of();
  private Optional<MapPoint> gatheredAt = Optional.empty();

  /** The draws for one crater, which tend to last from picture to picture as real mistakes do. */
  private record DetectionNoise(double finding, ArcErrors.Sample sample, boolean mirrored) {}

  /** For the run with a seed, which takes a picture every {@code spacing} metres. */
  public ModelledSensor(
      PerceptionPipeline pipeline,
      DetectionProfile profile,
      SizeGate sizeGate,
      double spacing,
      World world,
      long seed) {
    super(pipeline, sizeGate, world);
    this.profile = profile;
    field = CraterView.FieldOfRegard.of(pipeline);
    random = Seeds.stream(seed, "detector");
    persistence = DetectionProfile.over(spacing, profile.persistence());
    errorPersistence = DetectionProfile.over(spacing, profile.errors().persistence());
    narrowest = profile.errors().narrowestTakenFor(sizeGate.narrowest());
    falsePersistence = DetectionProfile.over(spacing, profile.falsePersistence());
  }

  @Override
  public Observation look(MapPoint position, double heading) {
    if (gatheredAt.filter(last -> last.distanceTo(position) < GATHER_EVERY).isEmpty()) {
      gather(position);
    }
    Viewpoint from = new Viewpoint(position, heading);
    List<Found> found = new ArrayList<>();
    Map<SurfaceFeature.Pit, DetectionNoise> next = new IdentityHashMap<>(8);
    for (SurfaceFeature.Pit pit : around) {
      if (field.mayShow(pit, from)) {
        DetectionNoise drawn = draw(pit);
        next.put(pit, drawn);
        // Most craters fail the gate, and so need no geometry.
        if (sizeGate.passes(pit.diameter() * drawn.sample().sizeRatio())) {
          CraterView.of(pit, from, field, world::height)
              .filter(
                  view ->
                      drawn.finding() < profile.chanceOf(view)
                          && world.isInSight(field.cameraHeight(), position, view.rim().crest(0)))
              .ifPresent(view -> found.add(arc(view, drawn)));
        }
      }
    }
    noise = next;
    found.addAll(falseArcs(position, heading));
    return observe(found, position, heading);
  }

  private DetectionNoise draw(SurfaceFeature.Pit pit) {
    DetectionNoise last = noise.get(pit);
    double finding =
        last != null && random.nextDouble() < persistence ? last.finding() : random.nextDouble();
    return last != null && random.nextDouble() < errorPersistence
        ? new DetectionNoise(finding, last.sample(), last.mirrored())
        : new DetectionNoise(
            finding,
            profile.errors().sample(pit, random.nextInt(ArcErrors.CHOICES)),
            random.nextBoolean());
  }

  private void gather(MapPoint position) {
    around.clear();
    for (Landmark crater :
        world.cratersNear(position, field.farthest() + GATHER_EVERY, narrowest)) {
      around.add(crater.shape().orElseThrow());
    }
    gatheredAt = Optional.of(position);
  }

  private Found arc(CraterView view, DetectionNoise drawn) {
    SurfaceFeature.Pit pit = view.pit();
    List<RimGeometry.Section> sections =
        view.sections((int) (1 + profile.arcLength(view) / CraterView.SPACING));
    List<MapPoint> points =
        profile.errors().place(view, sections, drawn.sample(), drawn.mirrored(), random);
    for (SurfaceFeature.Pit other : around) {
      if (other.centre().distanceTo(pit.centre()) < other.diameter() / 2 + pit.diameter()) {
        points.removeIf(point -> pit.isErasedAt(point, other));
      }
    }
    return new Found(
        points, pit.diameter() * drawn.sample().sizeRatio(), drawn.sample().confidence());
  }

  /** False arcs stay where they are on the ground for as long as they last. */
  private List<Found> falseArcs(MapPoint position, double heading) {
    falseArcs.removeIf(arc -> random.nextDouble() >= falsePersistence);
    double born = profile.falseRate() * (1 - falsePersistence);
    for (double sum = random.nextExponential(); sum < born; sum += random.nextExponential()) {
      RimArc sample = profile.falseArcs().get(random.nextInt(profile.falseArcs().size()));
      if (sizeGate.passes(sample.diameter())) {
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
