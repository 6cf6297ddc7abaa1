package org.shadownav.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.api.Crater;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.FinderAccuracy;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.Grid;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.CraterSurvey;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.MapQuality;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.Landmark;
import org.shadownav.world.SurfaceFeature;
import org.shadownav.world.WorldModel;

/**
 * One site at the pole, with hills, shadow, a wide crater and a catalogue, is given in other words:
 * with its rows in another order, and on a map with another origin.
 */
class RunPurityTest {
  private static final MapPoint POLE = new MapPoint(0, 0);
  private static final SurfaceFeature.Pit WIDE =
      new SurfaceFeature.Pit(new MapPoint(20, 90), 120, 12);
  private static final AnalyticDem DEM =
      new AnalyticDem(
          new Grid(new MapPoint(-300, 300), 5, 5, 120, 120),
          (x, y) -> 6 * Math.sin(x / 70) + 4 * Math.sin(y / 50) + WIDE.height(x - 20, y - 90));

  private static final Mission MISSION =
      Mission.defaults()
          .withGroup("rover", Map.of("odometry", "wheel", "softGround", 0.5))
          .withGroup(
              "landmarks",
              Map.of("seamSpacing", 100, "largestStatistical", 40, "demResolution", 5));

  /** The same heights on a map that has the pole at another point. */
  private record Moved(MapPoint pole) implements ElevationModel {
    @Override
    public Grid grid() {
      return new Grid(pole.plus(-300, 300), 5, 5, 120, 120);
    }

    @Override
    public Projection projection() {
      return Projection.stereographic(new Place(-90, 0), 1, pole);
    }

    @Override
    public float[] read(Window window) {
      return DEM.read(window);
    }
  }

  /** On a lattice and of two sizes, so that any order but a careful one has ties. */
  private static List<Crater> catalogue(MapPoint pole, long order) {
    List<Crater> craters =
        new ArrayList<>(
            IntStream.range(0, 100)
                .mapToObj(
                    i ->
                        new Crater(pole.plus(i % 10 * 35 - 160, i / 10 * 25 - 210), 10 + i % 2 * 4))
                .toList());
    Collections.shuffle(craters, new Random(order));
    return craters;
  }

  private static Scenario scenario(MapPoint pole, long order, String filter) {
    LoadedSite site =
        new LoadedSite(
            new HorizonTerrain(new Terrain(new Moved(pole), "test site"), Optional.empty()),
            new CraterCatalogue(catalogue(pole, order)),
            null);
    return Scenario.of(
        MISSION.withGroup("evaluation", Map.of("filter", filter)),
        site,
        TestSite.PLUGINS,
        Progress.SILENT);
  }

  private static List<DriveStep> drive(Scenario scenario, int run) {
    return record(scenario, run).steps();
  }

  private static Recording record(Scenario scenario, int run) {
    Course course =
        new Course(
            TestSite.route("a", -150, -120, 30, -40, 20, 15), scenario.terrain().projection());
    return Recording.of(scenario, course, run, 0, List.of());
  }

  @Property(seed = "1", tries = 4)
  void theOrderOfTheCatalogueChangesNoStep(@ForAll long order) {
    int run = new SplittableRandom(order).nextInt(1, 1000);
    List<DriveStep> steps = drive(scenario(POLE, order + 1, "robust"), run);

    assertThat(drive(scenario(POLE, order, "robust"), run)).isEqualTo(steps);
    assertThat(steps.stream().flatMap(step -> step.seen().stream()).map(Landmark::origin))
        .contains(LandmarkOrigin.CATALOGUED);
  }

  @Test
  void aRunThatIsSavedAsALogReplaysToTheSameEstimates(@TempDir Path folder) throws IOException {
    Scenario scenario = scenario(POLE, 0, "robust");
    Recording run = record(scenario, 1);
    Path map = Files.writeString(folder.resolve("craters.csv"), CraterFile.text(run.map()));
    DriveLog log = DriveLog.read(Files.writeString(folder.resolve("log"), run.log().text()));
    CraterCatalogue catalogue =
        new CraterCatalogue(CraterFile.read(map, scenario.terrain().projection()));
    Localizer filter = scenario.estimator().start(log.prior(), catalogue::near, scenario.seedOf(1));

    assertThat(log.extras())
        .map(DriveLog.Extras::diameters)
        .as("it has passed the gate")
        .allMatch(List::isEmpty);
    assertThat(
            Replay.of(
                    log,
                    filter,
                    FilterConfiguration.stopRule(TestSite.mission()),
                    Optional.empty(),
                    0,
                    Progress.SILENT)
                .steps())
        .map(DriveStep::estimate)
        .isEqualTo(run.steps().stream().map(DriveStep::estimate).toList());
  }

  @Property(seed = "2", tries = 6)
  void theOriginOfTheMapChangesNoStep(
      @ForAll @DoubleRange(min = -3e5, max = 3e5) double x,
      @ForAll @DoubleRange(min = -3e5, max = 3e5) double y) {
    int run = new SplittableRandom(Double.hashCode(x + y)).nextInt(1, 1000);
    List<DriveStep> usual = drive(scenario(POLE, 0, "odometry"), run);
    List<DriveStep> moved = drive(scenario(new MapPoint(x + 1, y), 0, "odometry"), run);

    assertThat(moved).hasSameSizeAs(usual);
    for (int i = 0; i < usual.size(); i++) {
      assertThat(moved.get(i).truth().distanceTo(usual.get(i).truth().plus(x + 1, y)))
          .isLessThan(1e-4);
      assertThat(measured(moved.get(i))).containsExactly(measured(usual.get(i)), within(1e-4));
    }
  }

  private static double[] measured(DriveStep step) {
    return Stream.concat(Stream.of(step.frame().odometry()), step.frame().edges().stream())
        .mapToDouble(Offset::length)
        .toArray();
  }

  @Property(seed = "3", tries = 5)
  void neitherChangesTheCratersOfTheWorldOrOfItsMap(
      @ForAll @DoubleRange(min = -3e5, max = 3e5) double shift, @ForAll long order) {
    assertThat(craters(new MapPoint(shift + 1, shift / 3), order + 1, order))
        .containsExactly(craters(POLE, order, order), within(1e-4));
  }

  /** With the lattice as imaged craters, which replace the statistical ones of half the site. */
  private static double[] craters(MapPoint pole, long order, long seed) {
    LoadedSite site = scenario(pole, order, "odometry").ground();
    ImagedMap imaged =
        new ImagedMap(
            new CraterSurvey(
                site.terrain().projection(),
                catalogue(pole, order).stream()
                    .map(crater -> new FoundCrater(crater, 0.7))
                    .toList(),
                place -> place.y() < pole.y() ? 4 : Double.POSITIVE_INFINITY,
                new FinderAccuracy(8, 0.8, 0.1, 0.1),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of(),
                grid -> Optional.empty()),
            CraterEdits.NONE);
    List<Landmark> all =
        new WorldModel(
                site.extraction(),
                new CraterCatalogue(List.of()),
                new SizeFrequencyLaw(0.0336, 10, 40),
                new MapQuality(Settings.DEFAULTS, site.shadow()::covers, imaged))
            .draw(seed)
            .landmarksNear(pole, 400);
    assertThat(all.stream().map(Landmark::origin))
        .contains(LandmarkOrigin.IMAGED, LandmarkOrigin.EXTRACTED, LandmarkOrigin.STATISTICAL);
    return all.stream()
        .flatMap(landmark -> Stream.concat(Stream.of(landmark.truth()), landmark.mapped().stream()))
        .mapToDouble(crater -> crater.distanceToRim(pole))
        .toArray();
  }

  @Test
  void norDoesTheOriginChangeARenderedPicture() {
    FloatImage usual = picture(POLE);
    float[] moved = picture(new MapPoint(1001.3, -77.7)).toArray();
    float[] expected = usual.toArray();

    assertThat(
            IntStream.range(0, moved.length)
                .filter(i -> Math.abs(moved[i] - expected[i]) > 0.01)
                .count())
        .as("pixels that rounding changed")
        .isLessThan(moved.length / 100);
  }

  private static FloatImage picture(MapPoint pole) {
    Mission small = MISSION.withGroup("rig", Map.of("imageWidth", 128, "imageHeight", 128));
    return scenario(pole, 0, "odometry")
        .shoot(PerceptionPipeline.rig(small), 1, pole.plus(-100, -100), 30)
        .pair()
        .left();
  }
}
