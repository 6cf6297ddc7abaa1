package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Crater;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.terrain.GeographicSampler;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;

class RealDemsTest extends FolderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "esri-grid.asc",
        "pds3-float-km.lbl",
        "pds3-float-km.img",
        "pds3-int16.lbl",
        "pds3-int16.img",
        "plain.tif",
        "bigtiff.tif",
        "float64-radii.tif",
        "iau-2015-30135.tif",
        "int16-radius-offset.tif",
        "lzw-predictor2.tif",
        "pixel-is-point.tif",
        "tiled-predictor3.tif",
        "hole-lowest-float.tif",
        "hole-nan-undeclared.tif"
      })
  void everyFormatGivesTheSameHeightAtTheSamePlace(String name) throws IOException {
    try (Terrain dem = Dems.open(data("awkward-dems/" + name));
        Terrain plain = Dems.open(data("awkward-dems/plain.tif"))) {
      assertThat(dem.grid()).isEqualTo(plain.grid());
      boolean holed = name.startsWith("hole");
      assertThat(
              Double.isNaN(
                  dem.height(dem.projection().toMap(new Place(-84.214898975, 86.277965279)))))
          .isEqualTo(holed);
      if (!holed) {
        Window all = new Window(0, 0, 64, 64, 1);
        assertThat(dem.read(all)).containsExactly(plain.read(all), within(0.3f));
      }
      for (String row : Files.readAllLines(data("awkward-dems/expected.csv")).subList(1, 4)) {
        int last = row.lastIndexOf(',');
        assertThat(dem.height(dem.projection().toMap(Text.parsePlace(row.substring(0, last)))))
            .isCloseTo(Double.parseDouble(row.substring(last + 1)), within(0.3));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lacus-mortis-nac.tif",
        "aristarchus-3band.tif",
        "south-pole-far-2km.tif",
        "npb-5m.tif",
        "shoemaker-5m.tif",
        "connecting-ridge-40m.tif",
        "shackleton-25m-reconstructed.tif"
      })
  void heightsAgreeWithGdal(String name) throws IOException {
    Path file = data("dem/" + name);
    write("cells", "100.5 120.5\n200.5 90.5\n150.5 210.5\n");
    List<String> rows =
        run("gdaltransform -output_xy -t_srs '+proj=longlat +R=1737400' '"
                + file
                + "' <cells >places; gdallocationinfo -b 1 -valonly '"
                + file
                + "' <cells | paste -d' ' places -")
            .lines()
            .toList();
    try (Terrain dem = Dems.open(file)) {
      assertThat(dem.notes()).allMatch(note -> note.contains("band 1 of 3"));
      assertThat(rows)
          .hasSize(3)
          .allSatisfy(
              row -> {
                double[] numbers =
                    Stream.of(row.split(" ")).mapToDouble(Double::parseDouble).toArray();
                assertThat(new GeographicSampler(dem).height(new Place(numbers[1], numbers[0])))
                    .isCloseTo(numbers[2], within(0.01));
              });
    }
  }

  @Test
  void theWholeMoonHasNoSeamAndOneHeightAtEachPole() throws IOException {
    try (Terrain dem = Dems.open(data("dem/LDEM_4.IMG"))) {
      DoubleSummaryStatistics heights = dem.knownHeights(1, share -> {});
      assertThat(List.of(heights.getMin(), heights.getMax())).containsExactly(-8878.5, 10504.0);
      GeographicSampler globe = new GeographicSampler(dem);
      assertThat(globe.height(new Place(5.375, 201.375)))
          .as("the highest ground")
          .isCloseTo(10504, within(0.01));
      assertThat(globe.height(new Place(10, 357.876)))
          .isEqualTo(globe.height(new Place(10, -2.124)));
      assertThat(globe.height(new Place(10, 1e-7)))
          .isCloseTo(globe.height(new Place(10, -1e-7)), within(0.01));
      for (int pole : new int[] {-90, 90}) {
        assertThat(
                Stream.of(0, 90, 180).map(east -> globe.height(new Place(pole, east))).distinct())
            .singleElement()
            .matches(Double::isFinite);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HeadCraters.csv,5185,0,76888.5",
    "LROCCraters.csv,19329,6,7480.2",
    "Named_Lunar_Features.csv,8621,10,63980",
    "c7.scc,419,0,199.1"
  })
  void publishedCataloguesAreReadInKilometres(String name, int count, int repeats, double first)
      throws IOException {
    Path file = data("craters/" + name);
    List<Crater> craters = CraterFile.read(file, Projection.southPolar());
    assertThat(craters).hasSize(count);
    assertThat(craters.get(0).diameter()).isCloseTo(first, within(0.1));
    try (Terrain moon = ReprojectedDem.of(Dems.open(data("dem/LDEM_4.LBL")), Optional.empty())) {
      assertThat(CraterFile.read(file, moon.footprint(), Optional.empty()).understood())
          .contains(count + repeats + " craters", "kilometres");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mmgis_traverse-to-south-pole.geojson,30,-60,0",
    "xgds_examplePlan.json,3,37.416433,-122.065483"
  })
  void otherPlannersRoutesAreRead(String name, int waypoints, double latitude, double longitude) {
    assertThat(RouteFile.read(data("routes/" + name), Dems.LEVEL, any -> {}).get(0).waypoints())
        .hasSize(waypoints)
        .startsWith(new Place(latitude, longitude));
  }
}
