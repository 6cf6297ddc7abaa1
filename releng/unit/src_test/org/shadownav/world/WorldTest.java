package org.shadownav.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.FinderAccuracy;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.CraterSurvey;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.MapQuality;
import org.shadownav.terrain.Terrain;
import org.shadownav.terrain.TestTerrain;

class WorldTest {
  private static final MapPoint POLE = new MapPoint(0, 0);
  private static final Terrain FLAT = TestTerrain.of(POLE, (x, y) -> 0);

  private static World world(
      Terrain terrain, List<Crater> craters, Map<String, Object> values, long seed) {
    Settings settings = Settings.of(LandmarkSettings.ALL, values);
    CraterCatalogue catalogue = new CraterCatalogue(craters);
    return new WorldModel(
            new DemCraterSearch(terrain),
            catalogue,
            SizeFrequencyLaw.of(terrain, catalogue, settings),
            new MapQuality(settings, place -> place.x() < -500))
        .draw(seed);
  }

  private static double mappedShare(List<Landmark> all, Predicate<Crater> some) {
    return all.stream()
        .filter(landmark -> some.test(landmark.truth()))
        .mapToInt(landmark -> landmark.mapped().isPresent() ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @Test
  void statisticalCratersFollowTheLawAndTheMapMissesSome() {
    List<Landmark> all = world(FLAT, List.of(), Map.of(), 1).landmarksNear(POLE, 2000);
    assertThat((double) all.size())
        .isCloseTo(4e6 * 0.0336 * (1 / 100.0 - 1 / 10_000.0), within(120.0));
    assertThat(all)
        .allMatch(
            landmark -> landmark.truth().diameter() >= 10 && landmark.truth().diameter() <= 100);
    assertThat(
            all.stream().filter(landmark -> landmark.truth().diameter() > 20).count()
                / (double) all.size())
        .isCloseTo(0.242, within(0.04));
    assertThat(mappedShare(all, crater -> crater.centre().x() > -500 && crater.diameter() > 15))
        .isCloseTo(0.8, within(0.05));
    assertThat(mappedShare(all, crater -> crater.centre().x() > -500 && crater.diameter() < 11))
        .isCloseTo(0.44, within(0.1));
    assertThat(mappedShare(all, crater -> crater.centre().x() < -500 && crater.diameter() < 18))
        .as("in permanent shadow")
        .isZero();
    assertThat(
            all.stream()
                    .filter(
                        landmark ->
                            landmark.shape().orElseThrow().depth()
                                < 0.1 * landmark.truth().diameter())
                    .count()
                / (double) all.size())
        .isCloseTo(0.8, within(0.04));
  }

  @Test
  void theMapHasFalseEntries() {
    World world = world(FLAT, List.of(), Map.of("falseShare", 0.25), 1);
    long real =
        world.landmarksNear(POLE, 2000).stream()
            .filter(landmark -> landmark.mapped().isPresent())
            .count();
    assertThat(1 - (double) real / world.mappedNear(POLE, 2000).size())
        .isCloseTo(0.25, within(0.06));
  }

  @Test
  void neighboursShareAnErrorThatJumpsAtSeams() {
    MapFrame frame = world(FLAT, List.of(), Map.of("seamSpacing", 300, "seamError", 5), 1).frame();
    List<Double> changes =
        IntStream.range(0, 3000)
            .mapToObj(
                x ->
                    frame
                        .toMap(new MapPoint(x + 1, 0))
                        .distanceTo(frame.toMap(new MapPoint(x, 0)).plus(1, 0)))
            .toList();
    assertThat(changes).filteredOn(change -> change > 0.1).hasSizeBetween(9, 16);
  }

  @Test
  void imagedCratersReplaceStatisticalOnesWhereThePicturesShowThem() {
    List<FoundCrater> found =
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    new FoundCrater(
                        new Crater(new MapPoint(100 + i % 20 * 40, i / 20 * 40), 12), 0.7))
            .toList();
    ImagedMap imaged =
        new ImagedMap(
            new CraterSurvey(
                Projection.southPolar(),
                found,
                place -> place.x() > 0 ? 4 : Double.POSITIVE_INFINITY,
                new FinderAccuracy(8, 0.8, 0.1, 0.1),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of(),
                grid -> Optional.empty()),
            CraterEdits.NONE);
    World world =
        new WorldModel(
                new DemCraterSearch(FLAT),
                new CraterCatalogue(List.of()),
                new SizeFrequencyLaw(0.0336, 10, 50),
                new MapQuality(Settings.DEFAULTS, place -> false, imaged))
            .draw(1);
    List<Landmark> all = world.landmarksNear(POLE, 2000);
    List<Landmark> statistical =
        all.stream().filter(landmark -> landmark.origin() == LandmarkOrigin.STATISTICAL).toList();

    assertThat(world.mappedNear(POLE, 2000))
        .filteredOn(crater -> crater.centre().x() > 20)
        .containsExactlyInAnyOrderElementsOf(imaged.catalogue().craters());
    assertThat(all.size() - statistical.size())
        .as("real with the finder's confidence")
        .isBetween(250, 310);
    assertThat(mappedShare(statistical, crater -> crater.centre().x() < 0)).isGreaterThan(0.5);
    assertThat(statistical.stream().filter(landmark -> landmark.truth().centre().x() > 0).count())
        .as("missed by the finder")
        .isBetween(90L, 170L);
  }

  @Test
  void aLowerDensityKeepsTheSameCraters() {
    assertThat(world(FLAT, List.of(), Map.of(), 1).landmarksNear(POLE, 400))
        .containsAll(world(FLAT, List.of(), Map.of("density", 0.02), 1).landmarksNear(POLE, 400));
  }

  @Test
  void wearMovesTheEdgeInsideTheCrestAndFlattensTheWall() {
    SurfaceFeature.Pit fresh =
        new SurfaceFeature.Pit(POLE, 20, 2, CraterProfile.of(0), RimOutline.CIRCLE);
    SurfaceFeature.Pit worn =
        new SurfaceFeature.Pit(POLE, 20, 2, CraterProfile.of(0.25), RimOutline.CIRCLE);
    assertThat(fresh.wallSlope()).as("of a parabola").isCloseTo(0.4, within(0.01));
    assertThat(10 * fresh.edgeShare(0.15)).isCloseTo(10, within(0.15));
    assertThat(10 * worn.edgeShare(0.15)).isBetween(6.5, 9.0);
    assertThat(worn.height(10) - worn.height(0)).isCloseTo(2, within(1e-6));
  }

  @Test
  void anExtractedCraterIsAsSoftAsTheDemShowsIt() {
    for (double softness : List.of(0.05, 0.3)) {
      SurfaceFeature.Pit pit =
          new SurfaceFeature.Pit(POLE, 300, 30, CraterProfile.of(softness), RimOutline.CIRCLE);
      Terrain terrain = TestTerrain.of(POLE, (x, y) -> 0.1 * x + pit.height(x, y));
      WorldModel model =
          new WorldModel(
              new DemCraterSearch(terrain),
              new CraterCatalogue(List.of()),
              new SizeFrequencyLaw(0, 10, 10),
              new MapQuality(Settings.DEFAULTS, place -> false));
      assertThat(model.profileOf(new Crater(POLE, 300)).softness())
          .isCloseTo(softness, within(0.03));
    }
  }

  @Test
  void steepGroundKeepsFewer() {
    assertThat(
            world(TestTerrain.of(POLE, (x, y) -> 0.7 * x), List.of(), Map.of(), 1)
                .landmarksNear(POLE, 2000)
                .size())
        .isBetween(90, 170);
  }

  @Test
  void theyDependOnTheSeedAndNotOnWhatWasAskedBefore() {
    World used = world(FLAT, List.of(), Map.of(), 1);
    used.landmarksNear(new MapPoint(700, 700), 200);
    assertThat(used.landmarksNear(POLE, 200))
        .isEqualTo(world(FLAT, List.of(), Map.of(), 1).landmarksNear(POLE, 200))
        .isNotEqualTo(world(FLAT, List.of(), Map.of(), 2).landmarksNear(POLE, 200));
  }

  @Test
  void theMapIsTheCatalogueAndTheTruthIsALittleOff() {
    Crater listed = new Crater(POLE, 10);
    World world = world(FLAT, List.of(listed), Map.of("falseShare", 0), 1);
    assertThat(world.mappedNear(POLE, 500)).containsExactly(listed);
    assertThat(world.landmarksNear(POLE, 500).get(0).truth().centre().distanceTo(POLE))
        .isBetween(1e-3, 8.0);
  }

  @Test
  void cratersLeftOffTheMapStayInTheWorld() {
    World world =
        world(
            FLAT,
            List.of(new Crater(POLE, 30)),
            Map.of("catalogued", false, "statistical", false),
            1);
    assertThat(world.mappedNear(POLE, 500)).isEmpty();
    assertThat(world.landmarksNear(POLE, 500))
        .extracting(Landmark::origin)
        .contains(LandmarkOrigin.CATALOGUED, LandmarkOrigin.STATISTICAL);
  }

  @Property(seed = "1", tries = 50)
  void theCatalogueFindsWhatAFullSearchFinds(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Crater> craters =
        Stream.generate(
                () ->
                    new Crater(
                        new MapPoint(random.nextDouble(-900, 900), random.nextDouble(-900, 900)),
                        random.nextDouble(5, 130)))
            .limit(600)
            .toList();
    MapPoint point = new MapPoint(random.nextDouble(-500, 500), random.nextDouble(-500, 500));
    double distance = random.nextDouble(1, 200);
    assertThat(new CraterCatalogue(craters).near(point, distance))
        .containsExactlyInAnyOrderElementsOf(
            craters.stream().filter(crater -> crater.distanceToRim(point) <= distance).toList());
  }
}
