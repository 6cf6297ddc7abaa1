package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanTest extends ProductTest {
  private static String place(double x, double y) {
    return (Math.toDegrees(2 * Math.atan(Math.hypot(x, y) / 3_474_800)) - 90)
        + ","
        + Math.toDegrees(Math.atan2(x, y));
  }

  /** Square kilometres of the PSR around a cell, from the cells as GDAL lists them. */
  private static double area(Set<List<Long>> cells, long column, long row) {
    Deque<List<Long>> next = new ArrayDeque<>(List.of(List.of(column, row)));
    int count = 0;
    while (!next.isEmpty()) {
      List<Long> cell = next.pop();
      if (cells.remove(cell)) {
        count++;
        for (int side = -1; side <= 1; side += 2) {
          next.add(List.of(cell.get(0) + side, cell.get(1)));
          next.add(List.of(cell.get(0), cell.get(1) + side));
        }
      }
    }
    return count * 0.04;
  }

  @Test
  void shackletonsShadowHasItsPublishedAreaWhereGdalLooksForIt() throws IOException {
    Path dem = Shell.data("dem/shackleton-200m.tif");
    String command =
        "illumination --dem {} --out l --at -89.67,129.78 --at -89.45,222.69 --at 0,0 --json";
    Shell.Result first = shell.shadownav(command, dem);
    assertThat(first.err()).contains("too small to hold the horizon");
    assertThat(first.json().get("samples").findValuesAsText("psr"))
        .containsExactly("true", "false", "null");
    Set<List<Long>> cells = new HashSet<>();
    for (String line :
        shell.run("gdal_translate -q -of XYZ l/psr.tif /vsistdout/").ok().out().split("\n")) {
      String[] words = line.split(" ");
      if (words[2].equals("1")) {
        cells.add(
            List.of(
                (long) Math.floor(Double.parseDouble(words[0]) / 200),
                (long) Math.floor(Double.parseDouble(words[1]) / 200)));
      }
    }
    assertThat(area(cells, 38, -32)).isCloseTo(233.7, within(0.03 * 233.7));
    assertThat(area(cells, -74, 14)).isCloseTo(53.3, within(0.08 * 53.3));
    String lit =
        shell
            .run("gdallocationinfo -valonly -l_srs IAU_2015:30100 l/sunlit.tif -137.31 -89.45")
            .ok()
            .out();
    assertThat(Double.parseDouble(lit))
        .isCloseTo(first.json().at("/samples/1/sunlit").asDouble(), within(1e-4));

    Path cached = shell.folder().resolve("cache/shadownav/light").toFile().listFiles()[0].toPath();
    byte[] bytes = Files.readAllBytes(cached);
    Arrays.fill(bytes, 100, bytes.length, (byte) 0);
    Files.write(cached, bytes);
    assertThat(shell.shadownav(command, dem).out()).isEqualTo(first.out());
  }

  @Test
  void theLocalizedRouteFindsABowOfCratersByItself() throws IOException {
    Path dem = Shell.data("dem/npb-5m.tif");
    JsonNode bounds = shell.shadownav("inspect {} --json", dem).json().get("bounds");
    double x = bounds.get("minX").asDouble() + 150;
    double y = bounds.get("minY").asDouble() + 1000;
    shell.write(
        "bow.csv",
        IntStream.range(0, 26)
            .mapToObj(
                i ->
                    (x + 20 + 65 * i + i * 7 % 11)
                        + ","
                        + (y + 350 * Math.sin(Math.PI * (i + 0.4) / 26))
                        + ",12\n")
            .collect(Collectors.joining("", "x,y,diameter\n", "")));
    JsonNode routes =
        shell
            .shadownav(
                "plan --dem {} --craters bow.csv --landmarks catalogued --from {} --to {}"
                    + " --candidates 2 --runs 10 --out r.geojson --json",
                dem,
                place(x, y),
                place(x + 1700, y))
            .json()
            .get("routes");
    assertThat(routes)
        .extracting(route -> route.get("grade").asText())
        .containsExactly("localized", "lost");
    assertThat(routes.at("/0/length").asDouble())
        .isLessThan(1.25 * routes.at("/1/length").asDouble());
    assertThat(shell.run("ogrinfo -al -so r.geojson").ok().out())
        .contains("Feature Count: 2", "Moon");
  }

  @Test
  void thereIsNoWayDownShackletonsWall() throws IOException {
    shell
        .shadownav(
            "plan --dem {} --from -89.45,222.69 --to -89.67,129.78 --max-slope 15 --out r.geojson",
            Shell.data("dem/shackleton-200m.tif"))
        .refused("no route", "slope limit of 15°", "would open it");
    assertThat(shell.folder().resolve("r.geojson")).doesNotExist();
  }

  @Test
  void aSolarRoverWithASmallBatteryGoesRoundTheShadowedCrater() throws IOException {
    Path dem = Shell.data("dem/npc-5m.tif");
    String plan =
        "plan --dem {} --from -84.8139014,126.3164732 --to -84.7992462,125.7043882 --objective"
            + " shortest --max-slope 30 --json ";
    String solar = " --set power.source=solar --set power.battery=150 --set power.supply=400";
    double across =
        shell.shadownav(plan + "--out across.csv", dem).json().at("/routes/0/length").asDouble();
    assertThat(
            shell
                .shadownav(plan + "--out round.geojson" + solar, dem)
                .json()
                .at("/routes/0/length")
                .asDouble())
        .isBetween(1.02 * across, 1.2 * across);

    JsonNode routes =
        shell
            .shadownav(
                "evaluate --dem {} --route across.csv --route round.geojson --max-slope 30 --runs 1"
                    + " --filter odometry --sensing ideal --json"
                    + solar,
                dem)
            .json()
            .get("routes");
    assertThat(routes.at("/0/light/breaches")).isNotEmpty();
    assertThat(routes.at("/1/light/breaches").toString()).isEqualTo("[]");
  }
}
