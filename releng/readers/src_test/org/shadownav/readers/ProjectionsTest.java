package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.terrain.CompositeDem;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;

/**
 * GDAL writes a tilted plane in many coordinate systems, and says where on the Moon its cells are.
 */
class ProjectionsTest extends FolderTest {
  private static final Map<String, String> EXTENSIONS =
      Map.of("GTiff", "tif", "AAIGrid", "asc", "PDS4", "xml");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GTiff | +proj=stere +lat_0=90 +lon_0=-70 +k=0.994 +x_0=2000000 +y_0=2000000 +R=1737400 | 2010000 1990300 2010400 1990000
          GTiff | +proj=stere +lat_0=-90 +lat_ts=-80 +lon_0=200 +R=1737400 | -200 150 200 -150
          GTiff | +proj=stere +lat_0=-90 +R=1737400 +units=km | 10 20.3 10.4 20
          GTiff | ESRI:103878 | 90000 300 90400 0
          GTiff | +proj=stere +lat_0=20 +lon_0=30 +R=1737400 | 90000 300 90400 0
          GTiff | +proj=eqc +lat_ts=45 +lon_0=180 +R=1737400 | -3300000 1360300 -3299600 1360000
          GTiff | IAU_2015:30110 | 100000 -1800000 100400 -1800300
          GTiff | IAU_2015:30100 | 179.98 -40 180.02 -40.03
          GTiff | ESRI:104903 | 350 10.03 350.04 10
          GTiff | +proj=ortho +lat_0=45 +lon_0=25 +R=1737400 | 700000 500300 700400 500000
          AAIGrid | +proj=stere +lat_0=90 +lat_ts=85 +lon_0=40 +R=1737400 | 90000 300 90400 0
          AAIGrid | +proj=stere +lat_0=-90 +k=0.994 +R=1737400 | 90000 300 90400 0
          AAIGrid | +proj=eqc +lat_ts=30 +R=1737400 | 100000 900300 100400 900000
          AAIGrid | IAU_2015:30100 | -20 60.03 -19.96 60
          PDS4 | +proj=stere +lat_0=-90 +lon_0=15 +k=0.994 +R=1737400 | 90000 300 90400 0
          PDS4 | +proj=eqc +lat_ts=30 +lon_0=180 +R=1737400 | 100000 900300 100400 900000
          PDS4 | IAU_2015:30100 | 20 -30 20.04 -30.03
          PDS4 | +proj=ortho +lat_0=-20 +lon_0=25 +R=1737400 | 0 300 400 0
          """)
  void aCellIsWhereGdalPutsItAndSlopesAreTrue(String format, String crs, String corners)
      throws IOException {
    grid(40, 30, (column, row) -> 3 * column + row);
    String name = "dem." + EXTENSIONS.get(format);
    List<Place> places =
        run("gdal_translate -q -of "
                + format
                + " -a_srs '"
                + crs
                + "' -a_ullr "
                + corners
                + " in.asc "
                + name
                + " && rm -f *.aux.xml && printf '5.5 7.5\\n"
                + "6.5 7.5\\n"
                + "5.5 8.5\\n"
                + "33.5 25.5\\n"
                + "' | gdaltransform -output_xy -t_srs '+proj=longlat +R=1737400' "
                + name)
            .lines()
            .map(line -> line.split(" "))
            .map(pair -> new Place(Double.parseDouble(pair[1]), Double.parseDouble(pair[0])))
            .toList();
    try (Terrain plane = ReprojectedDem.of(Dems.open(folder.resolve(name)), Optional.empty())) {
      assertThat(plane.projection().isConformal()).isTrue();
      List<MapPoint> points = places.stream().map(plane.projection()::toMap).toList();
      assertThat(points.stream().mapToDouble(plane::height).toArray())
          .containsExactly(new double[] {22, 25, 23, 124}, within(0.02));
      // The gradient of a plane through three points, from the sides of their triangle.
      double across = places.get(0).distanceTo(places.get(1));
      double down = places.get(0).distanceTo(places.get(2));
      double cosine =
          (across * across + down * down - Math.pow(places.get(1).distanceTo(places.get(2)), 2))
              / (2 * across * down);
      double gradient =
          Math.hypot(3 / across, (1 / down - 3 / across * cosine) / Math.sqrt(1 - cosine * cosine));
      assertThat(plane.slope(points.get(0)))
          .isCloseTo(Math.toDegrees(Math.atan(gradient)), within(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """

          +proj=stere +lat_0=-90 +R=3396190 | another body
          EPSG:3031 | Earth
          """)
  void whatWouldLandInTheWrongPlaceIsRefused(String crs, String cause) throws IOException {
    grid(4, 4, Double::sum);
    run("gdal_translate -q -a_srs '" + crs + "' in.asc dem.tif");
    assertThatThrownBy(() -> Dems.open(folder.resolve("dem.tif"))).hasMessageContaining(cause);
  }

  @Test
  void aGridWithoutAProjectionIsAskedAbout() throws IOException {
    Path file = grid(4, 4, Double::sum);
    assertThatThrownBy(() -> Dems.open(file)).hasMessageContaining("--set map.crs=IAU_2015:30135");
    try (Terrain dem = Dems.open(file, "crs", "IAU_2015:30130")) {
      assertThat(dem.projection().toPlace(dem.bounds().centre()).latitude()).isGreaterThan(88);
    }
  }

  @Test
  void aFineDemKeepsItsHeightsOverACoarseOneAndMeetsItWithoutAStep() throws IOException {
    Path fine = grid(40, 40, (column, row) -> column == 20 && row == 20 ? -9999 : 110);
    Path coarse =
        write(
            "coarse.asc",
            "ncols 4\nnrows 4\nxllcorner -1600\nyllcorner 39300\ncellsize 400\n"
                + "100 ".repeat(16));
    Path wide =
        write(
            "wide.asc",
            "ncols 100\nnrows 100\nxllcorner -2800\nyllcorner 38100\ncellsize 40\n"
                + "100 ".repeat(10_000));
    try (Terrain both =
        CompositeDem.of(Dems.open(fine, "crs", SOUTH), Dems.open(wide, "crs", SOUTH))) {
      assertThat(both.bounds().width()).isEqualTo(4000);
      assertThat(both.height(-850, 40_050)).isEqualTo(110);
      assertThat(both.height(-797.5, 40_097.5)).as("in the hole").isCloseTo(110, within(0.1));
      assertThat(both.height(0, 40_100)).isEqualTo(100);
      assertThat(
              IntStream.range(-750, -400)
                  .mapToDouble(x -> both.slope(new MapPoint(x, 40_100)))
                  .max()
                  .orElseThrow())
          .isBetween(1.0, 6.0);
    }
    try (Terrain first = Dems.open(coarse, "crs", SOUTH);
        Terrain second = Dems.open(fine, "crs", SOUTH)) {
      assertThatThrownBy(() -> CompositeDem.of(first, second))
          .hasMessageContaining("exchange the two");
    }
  }
}
