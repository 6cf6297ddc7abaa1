package org.shadownav.illumination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Times;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

class LightTest {
  private static final Instant JUNE = Instant.parse("2031-06-01T00:00:00Z");

  /** 64 by 64 cells around a place, whose heights are a function of metres from it. */
  private static Terrain terrain(Place place, double cell, DoubleBinaryOperator height) {
    MapPoint centre = Projection.southPolar().toMap(place);
    return new Terrain(
        new AnalyticDem(
            new Grid(centre.plus(-32 * cell, 32 * cell), cell, cell, 64, 64),
            (x, y) -> height.applyAsDouble(x - centre.x(), y - centre.y())),
        "test");
  }

  private static HorizonSweep sweep(HorizonTerrain landscape) {
    return new HorizonSweep(landscape, new Window(0, 0, 64, 64, 1));
  }

  private static List<String[]> table(String name) throws IOException {
    Path file =
        Path.of(System.getProperty("shadownav.root")).resolveSibling("shared/data/sun/" + name);
    assumeTrue(Files.exists(file), "skipped, because the test data is absent: " + name);
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")).toList();
  }

  private static double degreesBetween(Place one, Place other) {
    return Math.toDegrees(one.distanceTo(other) / Place.MOON_RADIUS);
  }

  @Test
  void theEarthIsWhereMeeusWorkedExampleHasIt() {
    assertThat(degreesBetween(new Sky(Times.parse("1992-04-12")).earth(), new Place(4.20, -1.23)))
        .isLessThan(0.05);
  }

  @Test
  void theSunIsOverTheSubSolarPointsOfShadowCamsRecords() throws IOException {
    assertThat(table("subsolar-points.csv"))
        .hasSizeGreaterThan(500)
        .allSatisfy(
            row ->
                assertThat(
                        degreesBetween(
                            new Sky(Times.parse(row[3])).sun(),
                            new Place(Double.parseDouble(row[1]), Double.parseDouble(row[2]))))
                    .isLessThan(0.05));
  }

  @Test
  void theSunStandsWhereHorizonsSeesIt() throws IOException {
    TangentPlane level =
        new TangentPlane(
            Projection.southPolar(), Projection.southPolar().toMap(new Place(-87.2, 62.8)));
    for (String[] row : table("horizons-az-el.csv")) {
      SkyDirection sun = level.see(new Sky(Times.parse(row[0])).sun);
      assertThat(
              Math.hypot(
                  Math.IEEEremainder(sun.azimuth() - 62.8 - Double.parseDouble(row[1]), 360),
                  sun.elevation() - Double.parseDouble(row[2])))
          .isLessThan(0.05);
    }
  }

  @Test
  void fromAMastOnASmoothMoonTheHorizonDips() {
    HorizonSweep sweep =
        sweep(new HorizonTerrain(terrain(new Place(-85, 30), 50, (x, y) -> 0), Optional.empty()));
    float[] pitches = new float[64 * 64];
    for (int azimuth = 0; azimuth < 360; azimuth += 37) {
      sweep.horizons(azimuth, 2, PitchRange.ALL, pitches);
      assertThat(SkyDirection.degreesOf(pitches[32 * 64 + 32])).isCloseTo(-0.087, within(0.003));
    }
  }

  @Test
  void aFarMountainCastsAShadowThatTheSiteAloneLacks() {
    Place place = new Place(-89, 0);
    Terrain site = terrain(place, 10, (x, y) -> 0);
    Terrain far = terrain(place, 4000, (x, y) -> x > 40_000 && x < 60_000 ? 3000 : 0);
    float[] pitches = new float[64 * 64];
    HorizonTerrain both = new HorizonTerrain(site, Optional.of(far));
    sweep(both).horizons(90, 0, PitchRange.ALL, pitches);
    // 3 km up at 42 km, less 508 m for the curve.
    assertThat(SkyDirection.degreesOf(pitches[32 * 64 + 32])).isCloseTo(3.39, within(0.15));
    assertThat(both.warning()).isEmpty();
    assertThat(new HorizonTerrain(site, Optional.empty()).warning().orElseThrow())
        .contains("too small");
  }

  @ParameterizedTest
  @CsvSource({"-89.9, 0", "-89.9, 3", "-85, 0", "-40, 2"})
  void theMapsAgreeWithWatchingEachHourFromAPoint(double latitude, double eye) {
    Terrain terrain =
        terrain(
            new Place(latitude, 80),
            100,
            (x, y) ->
                150 * Math.exp(-(x * x + y * y) / 1e6)
                    - 400 * Math.exp(-Math.pow(Math.hypot(x - 1500, y) / 700, 2)));
    HorizonTerrain landscape = new HorizonTerrain(terrain, Optional.empty());
    int hours = 24 * 400;
    LightMaps maps =
        LightMaps.of(
            sweep(landscape),
            new TimeSpan(JUNE, JUNE.plusSeconds(3600L * hours)),
            eye,
            Progress.SILENT);
    List<MapPoint> points =
        IntStream.of(10, 25, 46).mapToObj(column -> terrain.grid().centreOf(column, 30)).toList();
    HorizonMasks horizons = new HorizonMasks(landscape, points, eye);
    for (int i = 0; i < points.size(); i++) {
      double sun = 0;
      double earth = 0;
      double night = 0;
      double longest = 0;
      for (int hour = 0; hour < hours; hour++) {
        HorizonMasks.Visibility observation = horizons.at(i, JUNE.plusSeconds(3600L * hour));
        sun += observation.sun() / hours;
        earth += observation.earth() ? 1.0 / hours : 0;
        night = observation.sun() > 0 ? 0 : night + 1;
        longest = Math.max(longest, night);
      }
      MapPoint at = points.get(i);
      assertThat(maps.psr().at(at.x(), at.y()) == 1).isEqualTo(horizons.at(i, JUNE).psr());
      assertThat(maps.sunlit().at(at.x(), at.y())).isCloseTo(sun, within(0.03));
      assertThat(maps.earth().at(at.x(), at.y())).isCloseTo(earth, within(0.04));
      assertThat(maps.night().at(at.x(), at.y())).isCloseTo(longest, within(0.05 * longest + 6));
    }
  }

  @Test
  void farApartPointsOfARouteEachSeeTheSunAsTheyWouldAlone() {
    HorizonTerrain moon =
        new HorizonTerrain(terrain(new Place(-90, 0), 50_000, (x, y) -> 0), Optional.empty());
    List<MapPoint> points = List.of(new MapPoint(0, 0), new MapPoint(0, 1_400_000));
    HorizonMasks together = new HorizonMasks(moon, points, 2);
    Place place = Projection.southPolar().toPlace(points.get(1));
    for (int hour = 0; hour < 720; hour++) {
      Instant time = JUNE.plusSeconds(3600L * hour);
      double elevation = 90 - degreesBetween(place, new Sky(time).sun());
      if (Math.abs(elevation) > 1.2) {
        assertThat(together.at(1, time).sun()).isEqualTo(elevation > 0 ? 1 : 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"17, 0", "100, 2", "225, 30"})
  void horizonsWithinARangeAreExactAndOthersLieOnTheRightSide(double azimuth, double eye) {
    HorizonSweep sweep =
        sweep(
            new HorizonTerrain(
                terrain(
                    new Place(-88, 10),
                    50,
                    (x, y) -> 20 * Math.sin(x / 130 + Math.sin(y / 90)) + 30 * Math.sin(y / 410)),
                Optional.empty()));
    float[] all = new float[64 * 64];
    float[] some = new float[all.length];
    sweep.horizons(azimuth, eye, PitchRange.ALL, all);
    sweep.horizons(azimuth, eye, new PitchRange(-0.01, 0.02), some);
    assertThat(some).isNotEqualTo(all);
    for (int i = 0; i < all.length; i++) {
      assertThat(Math.max(-0.01, Math.min(0.02, some[i])))
          .isEqualTo(Math.max(-0.01, Math.min(0.02, all[i])));
    }
  }
}
