package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalizeTest extends ProductTest {
  private JsonNode replay(String log, String options) throws IOException {
    Path folder = Shell.data("drive-logs/" + log);
    return shell
        .shadownav(
            "localize --log {} --craters {} --truth {} --out e.csv --json " + options,
            folder.resolve("drive.jsonl"),
            folder.resolve("craters.csv"),
            folder.resolve("truth.csv"))
        .json();
  }

  @ParameterizedTest
  @CsvSource({
    "clean-1,--resampler systematic",
    "clean-2,--resampler multinomial",
    "clean-3,--resampler residual --particles 300",
    "clean-1,--resampler stratified --set filter.shadownav.score=gaussian"
  })
  void thePapersFilterTracksOnAPerfectMap(String log, String options) throws IOException {
    JsonNode result = replay(log, "--filter shadownav " + options);
    assertThat(result.get("medianError").asDouble()).isLessThan(1);
    assertThat(shell.read("e.csv"))
        .startsWith("x,y,varX,covXY,varY,ambiguous,lost,risk\n")
        .hasLineCount(result.get("frames").asInt() + 1);
  }

  @Test
  void theDefaultFilterFindsItselfAgainAndSaysWhileItIsLost() throws IOException {
    JsonNode result = replay("gap-2", "");
    assertThat(result.get("finalError").asDouble()).isLessThan(3);
    assertThat(result.get("coverage95").asDouble()).isGreaterThan(0.9);
    assertThat(result.get("status").asText()).isEqualTo("tracking");
    assertThat(shell.read("e.csv").lines().toList().get(640).split(",")[6]).isEqualTo("1");
  }

  @Test
  void deadReckoningDrifts() throws IOException {
    assertThat(replay("cluttered-1", "--filter odometry").get("finalError").asDouble())
        .isGreaterThan(5);
  }

  @Test
  void aDamagedLogIsNamedWithItsLine() throws IOException {
    shell.write("c.csv", "x,y,diameter\n");
    shell.write(
        "d.jsonl",
        "{\"format\": \"shadownav-drive-log\", \"version\": 1, \"odometryDrift\": 0.02, \"prior\":"
            + " {\"x\": 0, \"y\": 0, \"sigma\": 3}}\n"
            + "{\"odometry\": [1], \"heading\": 0, \"edges\": []}\n");
    shell
        .shadownav("localize --log d.jsonl --craters c.csv --out e.csv")
        .refused("d.jsonl, line 2", "[forward, left]");
    assertThat(shell.folder().resolve("e.csv")).doesNotExist();
  }
}
