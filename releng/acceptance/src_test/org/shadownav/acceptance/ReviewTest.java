package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReviewTest extends ProductTest {
  private static final String START = " --start 2030-01-05T00:00Z";
  private static final String SITE = "--dem site.tif --route r.csv --sensing ideal";
  private static final String REVIEW = "review " + SITE + " --runs 6 --json --log logs/";

  /** Drives 520 m, with two hours at a station after 260 m, and gives the lines of the log. */
  private List<String> drive() throws IOException {
    writeALevelSite();
    shell.write(
        "r.csv",
        "name,lat,lon,dwell,haven\nLander,-89.98,20,,yes\n<b>Drill,-89.98,45,2,\nEnd,-89.98,70,,");
    shell.shadownav("evaluate " + SITE + START + " --runs 3 --save-log median").ok();
    shell.run("sh -c {}", "mv shadownav-out/logs/* logs").ok();
    return shell.read("logs/drive.jsonl").lines().toList();
  }

  @Test
  void aDriveSoFarIsHeldAgainstItsPlanAndResumed() throws IOException {
    List<String> lines = drive();
    shell.write(
        "logs/half.jsonl",
        String.join("\n", lines.subList(0, 151)) + "\n" + lines.get(151).substring(0, 30));
    String output = shell.shadownav(REVIEW + "half.jsonl" + START).ok().out();
    JsonNode early = shell.shadownav(REVIEW + "half.jsonl --start 2030-01-04T23:00Z").json();

    assertThat(OutputSchemas.CLOSED.faults(List.of("review"), output)).isEmpty();
    assertThat(early.get("along").asDouble()).isBetween(120.0, 155.0);
    assertThat(early.get("late").asDouble()).isCloseTo(3600, within(200.0));
    assertThat(early.at("/rest/length").asDouble() + early.get("along").asDouble())
        .isCloseTo(525, within(10.0));
    assertThat(early.at("/rest/stations").findValuesAsText("name"))
        .containsExactly("<b>Drill", "End");
    assertThat(shell.read("shadownav-out/review.html"))
        .contains("&lt;b&gt;Drill")
        .doesNotContain("<b>Drill");
    assertThat(
            shell
                .shadownav(REVIEW + "half.jsonl --set evaluation.alarmRisk=0.000001")
                .json()
                .get("advice")
                .asText())
        .isEqualTo("fix");
    JsonNode deaf =
        shell
            .shadownav(
                REVIEW
                    + "half.jsonl --set power.source=solar --set power.supply=0 --set"
                    + " power.battery=300")
            .json();
    assertThat(deaf.get("advice").asText()).isEqualTo("retreat");
    assertThat(deaf.get("reason").asText()).contains("battery", "back to Lander");

    JsonNode resumed =
        shell
            .shadownav(
                "plan --dem site.tif --stations r.csv --resume logs/half.jsonl --objective shortest"
                    + " --sensing ideal --runs 2 --out n.geojson --json")
            .json();
    assertThat(resumed.at("/routes/0/stations").findValuesAsText("name"))
        .containsExactly("<b>Drill", "End");
    assertThat(resumed.at("/routes/0/length").asDouble())
        .isCloseTo(early.at("/rest/length").asDouble(), within(15.0));
    assertThat(lines.get(150))
        .contains(resumed.at("/routes/0/schedule/start").asText().replace("Z", ""));
    assertThat(resumed.at("/settings/rover/startError").asDouble()).isNotEqualTo(3);
  }

  @Test
  void aDriveMayEndInADwellOrAtItsGoalButNotGoOnAfterABrokenLine() throws IOException {
    List<String> lines = drive();
    // An hour into the dwell, 3 m short of the station.
    int arrival =
        IntStream.range(1, lines.size())
                .filter(i -> lines.get(i).contains("2030-01-05T02:"))
                .findFirst()
                .orElseThrow()
            - 3;
    Instant then =
        Instant.parse(lines.get(arrival - 1).replaceFirst(".*\"time\": ?\"([^\"]+).*", "$1"))
            .plusSeconds(3600);
    shell.write(
        "logs/dwell.jsonl",
        String.join("\n", lines.subList(0, arrival))
            + "\n{\"odometry\": [0, 0], \"heading\": 0, \"edges\": [], \"time\": \""
            + then
            + "\"}");
    JsonNode dwelling = shell.shadownav(REVIEW + "dwell.jsonl" + START).json();
    assertThat(dwelling.get("late").asDouble()).isCloseTo(0, within(400.0));
    assertThat(dwelling.at("/rest/stations/0/dwell").asDouble()).isCloseTo(1, within(0.02));

    shell.write(
        "logs/bad.jsonl",
        lines.get(0) + "\n" + lines.get(1).substring(0, 30) + "\n" + lines.get(2));
    shell.shadownav(REVIEW + "bad.jsonl").refused("bad.jsonl", "line 2");
    assertThat(shell.shadownav(REVIEW + "drive.jsonl").json().get("rest").isNull()).isTrue();
  }

  @Test
  void aLogWhoseHeadingsAreYawsIsToldSo() throws IOException {
    Path folder = Shell.data("drive-logs/cluttered-1");
    shell.write(
        "yaw.jsonl",
        Pattern.compile("(?<=\"heading\":) ?[-\\d.e]+")
            .matcher(Files.readString(folder.resolve("drive.jsonl")))
            .replaceAll(match -> Double.toString(90 - Double.parseDouble(match.group()))));
    assertThat(
            shell
                .shadownav(
                    "localize --log yaw.jsonl --craters {} --out e.csv",
                    folder.resolve("craters.csv"))
                .ok()
                .err())
        .contains("yaw.jsonl", "counter-clockwise from +x");
  }

  @Test
  void estimatesAsATumTrajectoryScoreAsTheirOwnTruthAtAnyRate() throws IOException {
    drive();
    String localize = "localize --log logs/drive.jsonl --craters logs/craters.csv ";
    shell.shadownav(localize + "--out e.tum").ok();
    List<String> poses = shell.read("e.tum").lines().toList();
    shell.write("longer.tum", "1e9 0 0 0 0 0 0 1\n" + String.join("\n", poses));
    shell.write("short.tum", String.join("\n", poses.subList(0, 9)));

    assertThat(poses.get(1)).startsWith("18938016");
    assertThat(
            shell
                .shadownav(localize + "--truth longer.tum --out e.csv --json")
                .json()
                .get("rmsError")
                .asDouble())
        .isLessThan(0.001);
    shell.shadownav(localize + "--truth short.tum --out e.csv").refused("short.tum", "8 poses");
  }
}
