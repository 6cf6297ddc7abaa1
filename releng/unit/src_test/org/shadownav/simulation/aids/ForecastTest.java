package org.shadownav.simulation.aids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.shadownav.api.AidKind;
import org.shadownav.api.Estimate;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Frame;
import org.shadownav.api.Grid;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.PictureMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Projection;
import org.shadownav.api.Resampler;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.localization.DeadReckoning;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.CandidateRoutes;
import org.shadownav.planning.Itinerary;
import org.shadownav.planning.Localizability;
import org.shadownav.planning.Objective;
import org.shadownav.planning.RouteSearch;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.ExpectedShare;
import org.shadownav.simulation.results.WithAid;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Smoothing;

class ForecastTest {
  private static final Grid CELLS = new Grid(new MapPoint(0, 0), 1, 1, 128, 128);
  private static final DoubleBinaryOperator HILLS =
      (x, y) ->
          1.5 * Math.sin(x / 17 + Math.sin(y / 41))
              + 1.2 * Math.sin(y / 13 + x / 53)
              + 0.5 * Math.sin((x - y) / 9);
  private static final DoubleBinaryOperator PLANE = (x, y) -> 0.05 * x;

  private static Scenario scenario(String aids, DoubleBinaryOperator heights) {
    return TestSite.scenario(
        TestSite.mission(TestSite.route("Long", -400, 0, 400, 0))
            .with(SettingGroup.EVALUATION, "aids", aids)
            .with(SettingGroup.LANDMARKS, "extracted", false)
            .with(SettingGroup.LANDMARKS, "demResolution", 8),
        heights,
        List.of());
  }

  private record Lit(float[] pixels) implements PictureMap {
    @Override
    public Grid grid() {
      return CELLS;
    }

    @Override
    public double resolution() {
      return 1;
    }

    @Override
    public FloatImage read(Grid cells) {
      return new FloatImage(
          cells.columns(), cells.rows(), Raster.sampled(cells, 1, new Raster(CELLS, pixels)::at));
    }

    @Override
    public double lightAzimuth(MapPoint point) {
      return 270;
    }
  }

  private static float[] blurredNoise(double scale, double level) {
    RandomGenerator random = new SplittableRandom(1);
    float[] values = new float[128 * 128];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (level + scale * random.nextGaussian());
    }
    return Smoothing.blurred(values, 128, 2);
  }

  @Test
  void theVerdictSaysWhichAidWouldHelp() {
    Evaluation evaluation = Evaluator.evaluate(scenario("craters", HILLS), 2, Progress.SILENT);

    assertThat(evaluation.routes().get(0).withAids())
        .extracting(WithAid::aid)
        .containsExactly(AidKind.TILT);
    assertThat(evaluation.routes().get(0).withAids().get(0).withinLimit().share())
        .isGreaterThanOrEqualTo(0.9);
    assertThat(evaluation.verdict())
        .containsPattern("Gets lost with craters alone \\(\\d+%\\); \\d+% with tilt\\.");
  }

  @Test
  void tiltGainsNothingOnAPlane() {
    assertThat(ExpectedShare.of(scenario("tilt", PLANE), 2, Progress.SILENT).share())
        .isLessThan(0.15);
  }

  @Test
  void anAidIsRefusedWithoutItsMapOrByAFilterThatCannotUseIt() {
    assertThatThrownBy(() -> scenario("relief", HILLS))
        .hasMessageContainingAll("\"relief\" needs", "--image", "resolves only 8");
    Mission paper =
        FilterConfiguration.choose(scenario("tilt", HILLS).mission(), "shadownav", "systematic");
    assertThatThrownBy(() -> TestSite.scenario(paper, HILLS, List.of()))
        .hasMessageContaining("can use only craters");
  }

  @Test
  void theMapOfLocalizabilityFollowsTheChosenAidsAndTheGround() {
    DoubleBinaryOperator half = (x, y) -> x > 0 ? HILLS.applyAsDouble(x, y) : 0;
    Bounds part = Bounds.at(new MapPoint(0, 0)).grow(300);
    Raster withTilt = Localizability.of(scenario("craters,tilt", half), part, Progress.SILENT);

    assertThat(withTilt.at(200, 0)).isLessThan(8);
    assertThat(withTilt.at(-200, 0)).isEqualTo(20);
    assertThat(Localizability.of(scenario("craters", half), part, Progress.SILENT).at(200, 0))
        .isEqualTo(20);
  }

  @Test
  void theSearchMakesADetourOverGroundThatTiltCanUse() {
    DoubleBinaryOperator band = (x, y) -> HILLS.applyAsDouble(x, y) / (1 + Math.exp((110 - y) / 8));
    ToDoubleFunction<String> farthest =
        aids -> {
          Scenario scenario = scenario(aids, band);
          Route straight = scenario.mission().routes().get(0);
          RouteSearch search =
              new RouteSearch(
                  scenario,
                  Itinerary.through(straight.waypoints(), straight.schedule()),
                  Progress.SILENT);
          return CandidateRoutes.find(
                  search, () -> scenario, Objective.LOCALIZED, 1, Progress.SILENT)
              .get(0)
              .waypoints()
              .stream()
              .mapToDouble(place -> Projection.southPolar().toMap(place).y())
              .max()
              .orElseThrow();
        };
    assertThat(farthest.applyAsDouble("craters")).isLessThan(10);
    assertThat(farthest.applyAsDouble("tilt")).isGreaterThan(50);
  }

  @Test
  void onlyShadingIsTakenForReliefAndTheGroundThenFollowsIt() {
    float[] shading = Raster.slopes(blurredNoise(0.5, 0), 128, 1)[0];
    for (int i = 0; i < shading.length; i++) {
      shading[i] += 0.5f;
    }
    PicturePatch patch = new PicturePatch(new Lit(shading), CELLS);
    float[] slopes = Raster.slopes(patch.heights(new Lit(shading)), 128, 1)[0];
    int[] inner =
        IntStream.range(30 * 128, 98 * 128).filter(i -> i % 128 > 30 && i % 128 < 98).toArray();

    assertThat(PicturePatch.correlation(patch.shown)).isBetween(0.5, 0.8);
    assertThat(
            new PearsonsCorrelation()
                .correlation(
                    IntStream.of(inner).mapToDouble(i -> slopes[i]).toArray(),
                    IntStream.of(inner).mapToDouble(i -> shading[i]).toArray()))
        .isGreaterThan(0.7);
    assertThat(new PicturePatch(new Lit(blurredNoise(0.3, 0.5)), CELLS).shown)
        .as("albedo")
        .isLessThan(0.002);
    assertThat(new PicturePatch(new Lit(blurredNoise(0, 0.5)), CELLS).shown)
        .as("a blank")
        .isLessThan(1e-4);
  }

  @Test
  void aThirdPartysFilterIsGivenTheReliefAndTheMapsOfItsAids() {
    List<Object> given = Collections.synchronizedList(new ArrayList<>());
    PluginSet plugins =
        new PluginSet(
            Stream.concat(
                    TestSite.PLUGINS.all().stream(),
                    Stream.of(
                        new InstalledPlugin<>(
                            "filter",
                            new Listening(given),
                            new PluginRevision("test", "1", () -> "", Duration.ofMinutes(1)))))
                .toList());
    Scenario ours = scenario("craters", HILLS);
    Mission mission =
        FilterConfiguration.choose(ours.mission(), "listening", "systematic")
            .with(SettingGroup.EVALUATION, "aids", "relief")
            .with(SettingGroup.LANDMARKS, "demResolution", 1);
    Scenario theirs = Scenario.of(mission, ours.ground(), plugins, Progress.SILENT);

    Recording.of(
        theirs,
        new Course(TestSite.route("Short", 0, 0, 20, 0), Projection.southPolar()),
        1,
        0,
        List.of());

    assertThat(((OrbitalMap) given.get(0)).dem().orElseThrow().read(CELLS).get(17, 0))
        .isCloseTo((float) HILLS.applyAsDouble(17.5, -0.5), within(0.01f));
    assertThat(given.subList(1, given.size()))
        .hasSizeGreaterThan(3)
        .hasOnlyElementsOfType(LocalRelief.class);
  }

  private record Listening(List<Object> given) implements LocalizationFilter {
    @Override
    public String id() {
      return "listening";
    }

    @Override
    public String label() {
      return "Listening";
    }

    @Override
    public Set<AidKind> aids() {
      return Set.of(AidKind.RELIEF);
    }

    @Override
    public Localizer start(
        Prior prior,
        OrbitalMap map,
        Settings settings,
        Resampler resampler,
        RandomGenerator random) {
      given.add(map);
      Localizer reckoning = new DeadReckoning(prior);
      return new Localizer() {
        @Override
        public Estimate update(Frame frame) {
          return reckoning.update(frame);
        }

        @Override
        public Estimate update(Frame frame, LocalRelief relief) {
          given.add(relief);
          return update(frame);
        }
      };
    }
  }
}
