package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's rasters and a third party's layers, on a level site with a route along y = 500 m. */
class LayerTest extends ProductTest {
  private static final String QUICK = " --runs 2 --sensing ideal --out out --json";

  /** Cells of 2 m that hold 80, but for a wall of some value at x = 450 m from y = 300 m up. */
  private void writeAWall(String value) throws IOException {
    writeALevelSite();
    shell.write(
        "wall.asc",
        "ncols 500\nnrows 500\nxllcorner 0\nyllcorner 0\ncellsize 2\nNODATA_value -1\n"
            + IntStream.range(0, 500)
                .mapToObj(
                    row ->
                        "80 ".repeat(225) + (row < 350 ? value : "80") + " 80".repeat(274) + "\n")
                .collect(Collectors.joining()));
    shell.run("gdal_translate -q -ot Float32 -a_srs IAU_2015:30135 wall.asc wall.tif").ok();
  }

  private List<String> column(String name) throws IOException {
    List<List<String>> rows =
        shell
            .read("out/report-profile.csv")
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(name))).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "130, 'breaks the requirement heat<110, with 130, at 25'",
    "-1, as the value is unknown there"
  })
  void aWallThinnerThanACellOfTheDemIsReportedAndDrivenRoundAndSoIsAnUnknownOne(
      String value, String breach) throws IOException {
    writeAWall(value);
    String layer = " --layer heat=wall.tif --require heat<110";
    assertThat(
            shell
                .shadownav("evaluate " + LEVEL + layer + QUICK)
                .json()
                .at("/routes/0/light/breaches/0")
                .asText())
        .contains(breach);
    shell
        .shadownav(
            "plan --dem site.tif --stations a.csv --objective shortest --out way.geojson" + layer)
        .ok();
    JsonNode way =
        shell
            .shadownav("evaluate --dem site.tif --route way.geojson" + layer + QUICK)
            .json()
            .at("/routes/0");
    assertThat(way.at("/light/breaches").toString()).isEqualTo("[]");
    assertThat(way.get("length").asDouble()).isBetween(2 * Math.hypot(250, 200), 680.0);
  }

  @Test
  void aRasterInAnotherProjectionIsProfiledAsGdalReadsItAndIsKeptInTheMission() throws IOException {
    writeALevelSite();
    shell.write(
        "ramp.asc",
        "ncols 50\nnrows 1\nxllcorner 0\nyllcorner 0\ndx 20\ndy 1000\n"
            + IntStream.range(0, 50).mapToObj(i -> i + "e-5").collect(Collectors.joining(" ")));
    shell
        .run(
            "gdalwarp -q -ot Float32 -s_srs IAU_2015:30135 -t_srs IAU_2015:30100 -te 0 -90 90"
                + " -89.95 -ts 300 200 ramp.asc ramp.tif")
        .ok();
    shell
        .shadownav("evaluate " + LEVEL + " --layer ice=ramp.tif --save-mission m.json" + QUICK)
        .ok();
    shell.shadownav("evaluate m.json" + QUICK).ok();
    List<String> values = column("ice");
    for (int row : new int[] {3, 41, 97}) {
      String expected =
          shell
              .run(
                  "gdallocationinfo -valonly -geoloc ramp.tif {} {}",
                  column("lon").get(row),
                  column("lat").get(row))
              .ok()
              .out();
      assertThat(Float.parseFloat(values.get(row)))
          .isEqualTo(Float.parseFloat(expected))
          .isPositive();
    }
  }

  @Test
  void aPluginsLayerIsProfiledAndOneThatFailsIsNamed() throws IOException {
    writeALevelSite();
    Jars.drop(
        shell,
        Jars.build(
            shell,
            "third",
            """
            implements MapLayer {
              static final Setting<Integer> OVER = Setting.integer("over", "Over", 1, 0, 9);
              public String id() { return "easting"; }
              public String label() { return "Easting"; }
              public List<Setting<?>> settings() { return List.of(OVER); }
              public FloatImage read(LayerSite site, Grid cells, Settings s, java.util.function.DoubleConsumer p) {
                float[] values = site.heights().read(cells).toArray();
                for (int i = 0; i < values.length; i++) values[i] += (int) cells.centreOf(i % cells.columns(), 0).x() / s.get(OVER);
                return new FloatImage(cells.columns(), cells.rows(), values);
              }
            }
            """));
    shell.launch("evaluate " + LEVEL + " --layer e=easting" + QUICK).ok();
    assertThat(column("e")).startsWith("210").endsWith("700");
    Shell.Result failed =
        shell.launch("evaluate " + LEVEL + " --layer e=easting --set layer.easting.over=0" + QUICK);
    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.err()).contains("the layer plug-in \"easting\"", "ArithmeticException");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--layer site.tif|is not NAME=FILE",
        "--layer slope=site.tif|has a column \"slope\" already",
        "--layer a=gone.tif|gone.tif: no such file",
        "--layer a=site.tif --layer a=slope|two layers are named",
        "--require a<3|there is no layer \"a\"",
        "--layer a=site.tif --require a=3|is no requirement",
        "--layer a=site.tif --require a|has no < or >"
      })
  void aMistakeIsNamed(String options, String cause) throws IOException {
    writeALevelSite();
    Shell.Result result = shell.shadownav("evaluate " + LEVEL + " " + options + QUICK);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
  }
}
