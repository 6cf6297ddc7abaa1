package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SortieTest extends ProductTest {
  @Test
  void theTutorialsStationsArePlannedAndComeBackWholeFromGdal() throws IOException {
    Path dem = Shell.data("dem/npc-5m.tif");
    JsonNode planned =
        shell
            .shadownav(
                "plan --dem {} --stations {} --any-order --set power.needsEarth=true --set"
                    + " power.earthGap=8 --runs 4 --out s.gpkg --json",
                dem,
                Shell.ROOT.resolve("examples/stations.csv"))
            .json()
            .at("/routes/0");
    shell.run("ogr2ogr stations.shp s.gpkg stations").ok();
    JsonNode again =
        shell
            .shadownav(
                "plan --dem {} --stations stations.shp --objective shortest --runs 2 --out t.csv"
                    + " --json",
                dem)
            .json()
            .at("/routes/0");

    assertThat(planned.get("stations").findValuesAsText("name"))
        .hasSize(5)
        .startsWith("Lander")
        .endsWith("Lander");
    assertThat(planned.at("/light/breaches")).isEmpty();
    assertThat(planned.at("/light/psrHours").asDouble()).isGreaterThan(5);
    for (String key : List.of("name", "lat", "activity", "dwell", "power", "tolerance", "haven")) {
      assertThat(again.get("stations").findValuesAsText(key))
          .isEqualTo(planned.get("stations").findValuesAsText(key));
    }
  }

  @Test
  void aDwellOnTheWayIsAStationThatAMissionKeeps() throws IOException {
    writeALevelSite();
    String plan =
        "plan --dem site.tif --from -89.99,45 --objective shortest --out r.geojson --via ";
    shell.shadownav(plan + "-89.98,45:90min:fix --via -89.98,60:2h --loop").ok();
    shell
        .shadownav(
            "evaluate --dem site.tif --route r.geojson --runs 2 --sensing ideal --save-mission"
                + " m.json")
        .ok();
    JsonNode route = shell.shadownav("evaluate m.json --json").json().at("/routes/0");

    assertThat(route.get("stations").findValuesAsText("dwell")).containsExactly("1.5", "2");
    assertThat(route.at("/schedule/stops/0/kind").asText()).isEqualTo("fix");
    assertThat(
            OutputSchemas.CLOSED.faults(
                List.of("evaluate"), shell.read("shadownav-out/report.json")))
        .isEmpty();
    shell.shadownav(plan + "-89.98,45:1h:2h --loop").refused("--via", "two dwells");
    shell.shadownav(plan + "-89.98,45:soon --loop").refused("--via", "\"soon\"", "12h");
    shell
        .shadownav(plan + "-89.98,45 --stations r.geojson")
        .refused("--stations takes the place of");
  }
}
