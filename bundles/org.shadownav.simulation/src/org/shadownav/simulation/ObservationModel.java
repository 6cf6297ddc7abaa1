package org.shadownav.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.shadownav.api.AidKind;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.CraterAges;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.MapQuality;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.simulation.sensing.DetectionProfile;
import org.shadownav.simulation.sensing.ExpectedObservation;
import org.shadownav.simulation.sensing.ProfileStore;
import org.shadownav.world.CraterProfile;
import org.shadownav.world.RimOutline;
import org.shadownav.world.SurfaceFeature;

/**
 * What a scenario's sensor can expect to see of a crater, for planning. It comes from the same
 * geometry and the same measured profile as the drives. Safe to use from many threads.
 */
public final class ObservationModel {
  private static final double RANGE_STEP = 1.5;
  private static final int BEARINGS = 24;
  private static final double SIZE_STEP = 0.1;
  private static final double DEPTH_STEP = 0.01;
  private static final double SOFTNESS_STEP = 0.02;

  /** Metres. The near rim of a wider crater looks the same. */
  private static final double WIDEST = 90;

  /** Assumed: metres of arc that the filter needs. */
  private static final double SHORTEST_ARC = 2.5;

  /** Assumed: even a well-seen rim may be put down to another crater. */
  private static final double SUREST = 0.9;

  private final Scenario scenario;
  private final Optional<DetectionProfile> profile;
  private final double reach;

  /** The finder's confidence in each imaged crater that {@link #landmarks} has given out. */
  private final Map<Crater, Double> confidences = new ConcurrentHashMap<>();

  private final Map<Boolean, Double> rates = new ConcurrentHashMap<>();

  /** The craters from the DEM that {@link #landmarks} has given out. */
  private final Set<Crater> extracted = ConcurrentHashMap.newKeySet();

  private final Map<List<Long>, ExpectedObservation[][]> tables = new ConcurrentHashMap<>();
  private final Map<List<Long>, Double> lanes = new ConcurrentHashMap<>();

  /** The glimpses of one kind of crater. */
  public interface ObservationTable {
    /** From a distance to its rim, with the cosine of the angle from the heading to its centre. */
    ExpectedObservation from(double range, double cosine);
  }

  public ObservationModel(Scenario scenario, Progress progress) {
    this.scenario = scenario;
    profile =
        scenario
            .profile()
            .or(
                () ->
                    scenario
                        .pipeline()
                        .map(own -> ProfileStore.find(scenario.mission(), own, progress)));
    reach =
        scenario
            .pipeline()
            .map(pipeline -> pipeline.perception().settings().get(PerceptionSettings.FARTHEST))
            .orElse(scenario.rig().get(RigSettings.FAR));
  }

  /** Metres beyond which no rim is seen. */
  public double reach() {
    return reach;
  }

  private List<Long> kindOf(Crater crater) {
    double depthRatio =
        crater.depth().isPresent()
            ? crater.depth().getAsDouble() / crater.diameter()
            : scenario.landmarks().get(LandmarkSettings.DEPTH_RATIO);
    double softness =
        extracted.contains(crater)
            ? scenario.worlds().profileOf(crater).softness()
            : CraterAges.softness(depthRatio);
    return List.of(
        (long) Math.ceil(Math.log(Math.min(WIDEST, crater.diameter())) / SIZE_STEP),
        Math.round(Math.max(DEPTH_STEP, Math.min(0.3, depthRatio)) / DEPTH_STEP),
        Math.round(softness / SOFTNESS_STEP));
  }

  public ObservationTable of(Crater crater) {
    ExpectedObservation[][] table =
        tables.computeIfAbsent(
            kindOf(crater),
            kind ->
                table(
                    Math.exp(kind.get(0) * SIZE_STEP),
                    kind.get(1) * DEPTH_STEP,
                    kind.get(2) * SOFTNESS_STEP));
    return (range, cosine) ->
        table[(int) Math.min(table.length - 1, range / RANGE_STEP)][
            (int) Math.min(BEARINGS - 1, (cosine + 1) * BEARINGS / 2)];
  }

  private ExpectedObservation[][] table(double diameter, double depthRatio, double softness) {
    ExpectedObservation[][] table =
        new ExpectedObservation[(int) (reach / RANGE_STEP) + 2][BEARINGS];
    for (int i = 0; i < table.length; i++) {
      double distance = (i + 0.5) * RANGE_STEP + diameter / 2;
      Arrays.setAll(
          table[i],
          j -> {
            double cosine = (2 * j + 1.0) / BEARINGS - 1;
            MapPoint centre =
                new MapPoint(distance * Math.sqrt(1 - cosine * cosine), distance * cosine);
            ExpectedObservation expected =
                expected(
                    new SurfaceFeature.Pit(
                        centre,
                        diameter,
                        diameter * depthRatio,
                        CraterProfile.of(softness),
                        RimOutline.CIRCLE));
            return expected.arc() < SHORTEST_ARC ? ExpectedObservation.NONE : expected;
          });
    }
    return table;
  }

  private ExpectedObservation expected(SurfaceFeature.Pit pit) {
    return profile
        .map(
            measured ->
                ExpectedObservation.modelled(
                    pit,
                    scenario.pipeline().orElseThrow(),
                    measured,
                    scenario.sizeGate().narrowest()))
        .orElseGet(() -> ExpectedObservation.ideal(pit, scenario.rig()));
  }

  /** The chance that a crater of the map is there at all; 0 if craters are no aid. */
  public double chanceOfExisting(Crater crater) {
    return !scenario.aids().contains(AidKind.CRATERS)
        ? 0
        : confidences.getOrDefault(
            crater,
            extracted.contains(crater) ? 1 : 1 - scenario.believedErrors().map().falseShare());
  }

  /**
   * The chance of a fix from many frames, by the best one's chance and the sum of the chances over
   * each metre.
   */
  public double chanceOfFix(double best, double sum) {
    double spacing = scenario.rover().get(RoverSettings.FRAME_SPACING);
    double fresh =
        1 - DetectionProfile.over(spacing, profile.map(DetectionProfile::persistence).orElse(1.0));
    double pictures = sum / spacing;
    double first = Math.min(best, pictures);
    return SUREST * (1 - (1 - first) * Math.exp(-fresh * (pictures - first)));
  }

  /** The width, in metres, of the lane that would give as many fixes if all in it were sure. */
  public double lane(Crater crater) {
    return chanceOfExisting(crater)
        * lanes.computeIfAbsent(
            kindOf(crater), kind -> lane(of(crater), Math.exp(kind.get(0) * SIZE_STEP) / 2));
  }

  private double lane(ObservationTable views, double radius) {
    double lane = 0;
    for (double aside = 1; aside < radius + reach; aside += 2) {
      double best = 0;
      double sum = 0;
      for (double ahead = radius + reach; ahead > -radius; ahead -= 2) {
        double distance = Math.sqrt(aside * aside + ahead * ahead);
        double chance =
            distance > radius ? views.from(distance - radius, ahead / distance).chance() : 0;
        best = Math.max(best, chance);
        sum += 2 * chance;
      }
      lane += 4 * chanceOfFix(best, sum);
    }
    return lane;
  }

  /**
   * Fixes on statistical craters for each metre driven, at a place whose ground is so many degrees
   * steep.
   */
  public double statisticalRate(MapPoint place, double slope) {
    if (!scenario.mapsStatistical()) {
      return 0;
    }
    double unsurveyed =
        1
            - Math.min(
                1,
                Math.pow(
                    scenario.law().smallest() / scenario.mapQuality().smallestImaged(place), 2));
    return unsurveyed == 0
        ? 0
        : unsurveyed
            * SizeFrequencyLaw.survival(slope)
            * rates.computeIfAbsent(
                scenario.ground().shadow().covers(place), this::statisticalRate);
  }

  private double statisticalRate(boolean inShadow) {
    RandomGenerator random = Seeds.stream(0, "typical craters");
    CraterAges ages = CraterAges.of(scenario.landmarks());
    MapQuality quality = scenario.mapQuality();
    return scenario.law().perSquareMetre()
        * DoubleStream.generate(() -> scenario.law().drawDiameter(random))
            .limit(150)
            .map(
                diameter ->
                    quality.completeness(diameter, inShadow)
                        * lane(
                            new Crater(
                                new MapPoint(0, 0),
                                diameter,
                                OptionalDouble.of(diameter * ages.drawDepthRatio(random)))))
            .average()
            .orElseThrow();
  }

  /** The real craters on the orbital map within a rectangle, of so many metres across or more. */
  public List<Crater> landmarks(Bounds bounds, double narrowestExtracted, Progress progress) {
    List<Crater> found = new ArrayList<>();
    CraterCatalogue catalogue = scenario.ground().catalogue();
    if (scenario.mapsCatalogued()) {
      found.addAll(
          catalogue.near(bounds.centre(), Math.hypot(bounds.width(), bounds.height()) / 2));
    }
    MapQuality quality = scenario.mapQuality();
    for (FoundCrater imaged :
        quality.imaged().near(bounds.centre(), Math.hypot(bounds.width(), bounds.height()) / 2)) {
      if (quality.isMapped(imaged.crater())
          && (!scenario.mapsCatalogued()
              || ImagedMap.indexOf(imaged.crater(), catalogue).isEmpty())) {
        confidences.put(imaged.crater(), imaged.confidence());
        found.add(imaged.crater());
      }
    }
    if (scenario.mapsExtracted()) {
      scenario
          .ground()
          .extraction()
          .within(bounds, narrowestExtracted, DemCraterSearch.WIDEST_LANDMARK, progress)
          .stream()
          .filter(
              crater ->
                  !scenario.mapsCatalogued()
                      || catalogue.near(crater.centre(), 1.2 * crater.diameter()).stream()
                          .noneMatch(listed -> DemCraterSearch.areOne(listed, crater)))
          .filter(crater -> !quality.imaged().has(crater))
          .forEach(
              crater -> {
                extracted.add(crater);
                found.add(crater);
              });
    }
    return found;
  }
}
