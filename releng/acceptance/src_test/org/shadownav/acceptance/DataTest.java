package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data on its way in and out of the product, and what users have stored. */
class DataTest extends ProductTest {
  /** Each folder is as a release wrote it. Never write one again: add a folder beside it. */
  static final Path FIXTURES = Shell.ROOT.resolve("releng/acceptance/fixtures");

  static final Path VERSION_1 = FIXTURES.resolve("version-1");

  /** Writes a synthetic grid that rises by a metre with each column. */
  private void ramp(String name, String placement) throws IOException {
    shell.write(
        name,
        "ncols 60\nnrows 60\n"
            + placement
            + "\n"
            + IntStream.range(0, 3600).mapToObj(i -> i % 60 + " ").collect(Collectors.joining()));
  }

  @Test
  void aSiteIsDownloadedAndThenOpensByName() throws IOException {
    ramp("in.asc", "xllcorner -300\nyllcorner -300\ncellsize 10");
    shell.run("gdal_translate -q -a_srs IAU_2015:30135 -co COMPRESS=ZSTD in.asc dem.tif").ok();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/LOLA_5mpp/Site04/",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, Files.size(shell.folder().resolve("dem.tif")));
            Files.copy(shell.folder().resolve("dem.tif"), exchange.getResponseBody());
          }
        });
    server.start();
    try {
      assertThat(
              shell
                  .run(
                      "env no_proxy=* SHADOWNAV_MIRROR=http://127.0.0.1:"
                          + server.getAddress().getPort()
                          + " sh {} download Site04 --json",
                      Shell.PRODUCT.resolve("shadownav"))
                  .json()
                  .at("/0/downloaded")
                  .asBoolean())
          .isTrue();
    } finally {
      server.stop(0);
    }
    assertThat(
            shell
                .shadownav("inspect nasa:site04 --at 90°S,0 --json")
                .json()
                .at("/samples/0/height")
                .asDouble())
        .isEqualTo(29.5);
  }

  @Test
  void aRouteFarFromThePoleIsDrivenOnAGeographicGridAndItsMissionMovesWithItsData()
      throws IOException {
    Files.createDirectory(shell.folder().resolve("first"));
    // At 60° N, a column is 15.16 m wide.
    ramp("first/dem.asc", "xllcorner 20\nyllcorner 59.97\ncellsize 0.001");
    shell.write("first/dem.prj", "+proj=longlat +R=1737400");
    shell.write("first/c.csv", "Lat;Lon;Diam (km)\n60;20,02;0,012\n-5;0;30\n");
    shell.write(
        "r.kml",
        "<kml><Placemark><LineString><coordinates>20.01,60"
            + " 20.02,60.001</coordinates></LineString></Placemark></kml>");
    Shell.Result result =
        shell.shadownav(
            "evaluate --dem first/dem.asc --craters first/c.csv --route r.kml --runs 2 --start"
                + " 2030-01-03 --save-mission first/m.json --json");
    assertThat(result.json().at("/routes/0/length").asDouble()).isCloseTo(154.6, within(0.1));
    assertThat(result.json().at("/routes/0/maxSlope").asDouble()).isCloseTo(3.77, within(0.02));
    assertThat(result.err())
        .contains(
            "2 craters, of which 1 fell off the map", "in kilometres", "1 route with 2 waypoints");

    Path second = Files.move(shell.folder().resolve("first"), shell.folder().resolve("second"));
    Files.move(second.resolve("dem.asc"), shell.folder().resolve("dem.asc"));
    shell
        .shadownav("evaluate second/m.json")
        .refused("second/dem.asc: no such file", "point to it with --dem");
    assertThat(
            shell
                .shadownav(
                    "evaluate second/m.json --dem dem.asc --set map.ascii.crs=IAU_2015:30100"
                        + " --json")
                .json()
                .get("routes"))
        .isEqualTo(result.json().get("routes"));
  }

  @ParameterizedTest
  @CsvSource({"version-1, 3", "version-2, 6"})
  void aMissionAndAResultOfAnEarlierReleaseStillOpen(String version, int routeLines)
      throws IOException {
    Path release = FIXTURES.resolve(version);
    JsonNode stored = new ObjectMapper().readTree(release.resolve("report.json").toFile());
    JsonNode now =
        shell
            .shadownav(
                "{} {} --runs 1 --out out --json",
                stored.at("/routes/0").has("margins") ? "margins" : "evaluate",
                release.resolve("mission.json"))
            .json();
    assertHasEveryField(now, stored, "");
    for (String table : release.toFile().list((folder, name) -> name.matches("report-.*csv"))) {
      assertThat(columns(shell.folder().resolve("out/" + table)))
          .containsAll(columns(release.resolve(table)));
    }
    assertThat(now.at("/routes/0/length")).isEqualTo(stored.at("/routes/0/length"));
    assertThat(now.at("/routes/0/light/start")).isEqualTo(stored.at("/routes/0/light/start"));
    // The second release's heights are kilometres, as only its map.ascii.heightUnit says.
    assertThat(now.at("/routes/0/climb").asDouble())
        .isCloseTo(stored.at("/routes/0/climb").asDouble(), within(0.5));
    assertThat(now.at("/settings/rig/cameraHeight").asDouble()).isEqualTo(2);

    shell
        .shadownav(
            "export --dem synthetic:south-pole --route {} --out r.csv",
            release.resolve("report.geojson"))
        .ok();
    assertThat(shell.read("r.csv")).hasLineCount(routeLines).contains(",Short drive,");
  }

  private static List<String> columns(Path table) throws IOException {
    return List.of(Files.readAllLines(table).get(0).split(","));
  }

  @ParameterizedTest
  @CsvSource({"version-1, 25", "version-2, 220"})
  void aDriveLogOfAnEarlierReleaseStillReplays(String version, int frames) throws IOException {
    Path release = FIXTURES.resolve(version);
    JsonNode replay =
        shell
            .shadownav(
                "localize --log {} --craters {} --truth {} --out e.csv --json",
                release.resolve("drive.jsonl"),
                release.resolve("craters.csv"),
                release.resolve("truth.csv"))
            .json();
    assertThat(replay.get("frames").asInt()).isEqualTo(frames);
    assertThat(replay.get("finalError").asDouble()).isLessThan(2);
  }

  /** So a script that reads the stored summary can read today's. */
  private static void assertHasEveryField(JsonNode now, JsonNode stored, String path) {
    if (!stored.isNull() && !now.isNull()) {
      assertThat(now.getNodeType()).as(path).isEqualTo(stored.getNodeType());
      stored
          .fieldNames()
          .forEachRemaining(
              key -> assertHasEveryField(now.path(key), stored.get(key), path + "/" + key));
    }
    if (stored.has(0) && now.has(0)) {
      assertHasEveryField(now.get(0), stored.get(0), path + "/0");
    }
  }
}
