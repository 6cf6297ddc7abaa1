package org.shadownav.landmarks.extraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.imaged.MapQuality;
import org.shadownav.terrain.Terrain;
import org.shadownav.terrain.TestTerrain;
import org.shadownav.world.Landmark;
import org.shadownav.world.WorldModel;

class DemCraterSearchTest {
  private static final MapPoint MIDDLE = new MapPoint(0, 0);

  private static double bowl(double x, double y, double diameter) {
    double radii = 2 * Math.hypot(x, y) / diameter;
    return 0.12 * diameter * (radii < 1 ? radii * radii - 0.8 : 0.2 * Math.exp(3 - 3 * radii));
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 83, 170, 700})
  void aCraterOnASlopeIsFoundOnceWithItsSize(double diameter) {
    // Where four tiles meet.
    Terrain terrain = TestTerrain.of(MIDDLE, (x, y) -> 0.2 * x + bowl(x + 40, y + 40, diameter));
    List<Crater> found = new DemCraterSearch(terrain).all(Progress.SILENT);
    assertThat(found).hasSize(1);
    assertThat(found.get(0).centre().distanceTo(new MapPoint(-40, -40)))
        .isLessThan(0.03 * diameter);
    assertThat(found.get(0).diameter()).isCloseTo(diameter, within(0.04 * diameter));
    assertThat(found.get(0).depth().orElseThrow())
        .isCloseTo(0.12 * diameter, within(0.02 * diameter));
    assertThat(new DemCraterSearch(terrain).near(new MapPoint(diameter / 2 - 30, -40), 20, 0, 1000))
        .isEqualTo(found);
  }

  @Test
  void dimplesHillsAndValleysAreNoCraters() {
    Terrain terrain =
        TestTerrain.of(
            MIDDLE,
            (x, y) ->
                -6 * Math.exp(-Math.hypot(x - 300, y) / 12)
                    - bowl(x + 300, y, 120)
                    - 20 * Math.exp(-Math.pow((y - 500) / 40, 2)));
    assertThat(new DemCraterSearch(terrain).all(Progress.SILENT)).isEmpty();
  }

  @Test
  void anExtractedCraterJoinsTheMapUnlessTheCatalogueHasIt() {
    Terrain terrain = TestTerrain.of(MIDDLE, (x, y) -> bowl(x, y, 80));
    Function<List<Crater>, List<LandmarkOrigin>> origins =
        listed ->
            new WorldModel(
                    new DemCraterSearch(terrain),
                    new CraterCatalogue(listed),
                    new SizeFrequencyLaw(0, 10, 10),
                    new MapQuality(
                        Settings.of(LandmarkSettings.ALL, Map.of("falseShare", 0)), place -> false))
                .draw(1).landmarksNear(new MapPoint(50, 0), 20).stream()
                    .filter(landmark -> landmark.mapped().isPresent())
                    .map(Landmark::origin)
                    .toList();
    assertThat(origins.apply(List.of())).containsExactly(LandmarkOrigin.EXTRACTED);
    assertThat(origins.apply(List.of(new Crater(new MapPoint(2, 1), 84))))
        .containsExactly(LandmarkOrigin.CATALOGUED);
  }
}
