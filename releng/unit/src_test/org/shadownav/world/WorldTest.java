package org.shadownav.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.terrain.Terrain;
import org.shadownav.terrain.TestTerrain;

class WorldTest {
  private static final MapPoint POLE = new MapPoint(0, 0);
  private static final Terrain FLAT = TestTerrain.of(POLE, (x, y) -> 0);

  private static World world(
      Terrain terrain, List<Crater> craters, Map<String, Object> values, long seed) {
    Settings settings = Settings.of(LandmarkSettings.ALL, values);
    CraterCatalogue catalogue = new CraterCatalogue(craters);
    return new World(
        new DemCraterSearch(terrain),
        catalogue,
        SizeFrequencyLaw.of(terrain, catalogue, settings),
        settings,
        seed);
  }

  @Test
  void statisticalCratersFollowTheLawAndTheMapMissesSome() {
    List<Landmark> all = world(FLAT, List.of(), Map.of(), 1).landmarksNear(POLE, 2000);
    assertThat((double) all.size())
        .isCloseTo(4e6 * 0.0336 * (1 / 100.0 - 1 / 2500.0), within(120.0));
    assertThat(all)
        .allMatch(
            landmark -> landmark.truth().diameter() >= 10 && landmark.truth().diameter() <= 50);
    assertThat(
            all.stream().filter(landmark -> landmark.truth().diameter() > 20).count()
                / (double) all.size())
        .isCloseTo(0.219, within(0.04));
    assertThat(
            all.stream().filter(landmark -> landmark.mapped().isEmpty()).count()
                / (double) all.size())
        .isCloseTo(0.2, within(0.04));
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
    World world = world(FLAT, List.of(listed), Map.of(), 1);
    assertThat(world.mappedNear(POLE, 500)).containsExactly(listed);
    assertThat(world.landmarksNear(POLE, 500).get(0).truth().centre().distanceTo(POLE))
        .isBetween(1e-3, 3.0);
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
