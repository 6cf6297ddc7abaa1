package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.AmbiguityQuestion;
import org.shadownav.base.InputException;
import org.shadownav.landmarks.files.CraterFile;

class CratersTest extends FolderTest {
  private static CraterFile.Imported read(Path file, String... unit) {
    return CraterFile.read(file, Dems.LEVEL.footprint(), Stream.of(unit).findFirst());
  }

  private static void assertFirst(CraterFile.Imported imported) {
    Crater crater = imported.craters().get(0);
    assertThat(crater.centre().distanceTo(new MapPoint(11_571.956, -9796.384))).isLessThan(0.01);
    assertThat(crater.diameter()).isCloseTo(24.5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table/published.csv",
        "scc/count.scc",
        "scc/count.diam",
        "geojson/craters.geojson"
      })
  void everyFormatGivesTheSameCrater(String name) {
    assertFirst(read(Parser.HOME.resolve("samples").resolve(name)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon,diameter\n-89.5,130.25,24.5",
        "Radius_m,Lon,Lat\n12.25,130.25,-89.5",
        "lat,lon,D\n-89.5,130.25,0.0245 km",
        "lat,lon,Diameter (km)\n-,-,km\n-89.5,130.25,0.0245",
        "lat\tlon\tdiam\n°\t°\tkm\n-89.5\t130.25\t0.0245"
      })
  void sizesMayBeGivenInManyWays(String text) throws IOException {
    assertFirst(read(write("c.csv", text)));
  }

  @Test
  void robbinsColumnsAreDegreesAndKilometres() throws IOException {
    CraterFile.Imported imported =
        read(
            write(
                "c.csv",
                """
                CRATER_ID,LAT_CIRC_IMG,LON_CIRC_IMG,LAT_ELLI_IMG,LON_ELLI_IMG,DIAM_CIRC_IMG,DIAM_CIRC_SD_IMG,DIAM_ELLI_MAJOR_IMG
                a,-89.5,130.25,-89.4,130,0.0245,0.001,0.03
                b,10,350,,,50,,
                """));
    assertFirst(imported);
    assertThat(imported.understood())
        .contains("2 craters, of which 1 fell off the map", "\"DIAM_CIRC_IMG\" in kilometres");
  }

  @Test
  void sizesThatCouldBeKilometresAreAskedAbout() throws IOException {
    Path file = write("c.csv", "lat,lon,diameter\n-89.5,130.25,0.0245\n");
    assertThatThrownBy(() -> read(file))
        .isInstanceOfSatisfying(
            InputException.class,
            complaint ->
                assertThat(AmbiguityQuestion.in(complaint).orElseThrow())
                    .extracting(AmbiguityQuestion::option, AmbiguityQuestion::answers)
                    .containsExactly("--crater-unit", List.of("km", "m")));
    assertFirst(read(file, "km"));
  }

  @Test
  void swappedColumnsAreSuggested() throws IOException {
    assertThatThrownBy(() -> read(write("c.csv", "lat,lon,diameter\n30,-89.5,20\n")))
        .hasMessageContaining("swapped");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"IAU_2015:30100", SOUTH, "'+proj=stere +lat_0=-90 +lon_0=50 +R=1737400' -dim XYZ"})
  void shapefilesGivePointsAndRimsInAnyProjection(String crs) throws IOException {
    write("c.geojson", sample("geojson/craters.geojson"));
    for (String shape : List.of("POINT", "POLYGON")) {
      run(
          "ogr2ogr -s_srs IAU_2015:30100 -t_srs "
              + crs
              + " -where \"OGR_GEOMETRY='"
              + shape
              + "'\" "
              + shape
              + ".shp c.geojson");
    }
    assertFirst(read(folder.resolve("POINT.shp")));
    // The rim is 52.82 m by 60.65 m.
    assertThat(read(folder.resolve("POLYGON.shp")).craters().get(0).diameter())
        .isCloseTo(63.86, within(0.02));
    Files.delete(folder.resolve("POINT.dbf"));
    assertThatThrownBy(() -> read(folder.resolve("POINT.shp")))
        .hasMessageContaining("needs its .dbf file");
  }
}
