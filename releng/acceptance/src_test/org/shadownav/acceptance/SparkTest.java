package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SparkTest extends ProductTest {
  private static final String STUDY =
      LEVEL
          + " --sensing ideal --plugins mine --runs 3 --vary evaluation.filter=mine,robust --out ";
  private static final String MARGINS =
      "margins --dem site.tif --route short.csv --image strip.tif --sensing ideal --runs 3 --json"
          + " --out ";

  /** One test, because each start of a cluster takes long. */
  @Test
  void aStandaloneClusterGivesTheAnswersOfThreadsThoughAWorkerIsKilled() throws IOException {
    writeALevelSite();
    HeldFilter.install(shell);
    // Two tiles wide.
    SyntheticPicture.write(shell, "strip", 1100);
    shell.write("short.csv", "x,y\n200,500\n320,500\n");
    try (SparkCluster cluster = new SparkCluster(shell)) {
      cluster.start(2);
      shell.shadownav("study " + STUDY + "local").ok();

      Path hold = shell.write("hold", "");
      Process driver = cluster.submit(3, STUDY + "spread");
      ProcessHandle held = HeldFilter.awaitHeld(shell, driver, "driver.log");
      Process worker =
          cluster.workers().stream()
              .filter(one -> one.descendants().anyMatch(held::equals))
              .findFirst()
              .orElseThrow();
      ProcessHandle executor = held.parent().orElseThrow();
      worker.destroyForcibly().onExit().join();
      executor.destroyForcibly();
      held.onExit().orTimeout(Shell.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
      Files.delete(hold);

      assertThat(cluster.outputOf(driver)).contains("spread/study.html");
      assertThat(shell.read("spread/study-runs.jsonl").strip().lines())
          .hasSize(6)
          .containsExactlyInAnyOrderElementsOf(
              shell.read("local/study-runs.jsonl").strip().lines().toList());
      assertThat(shell.read("spread/study.html")).isEqualTo(shell.read("local/study.html"));

      driver = cluster.submit(50, MARGINS + "spread");
      JsonNode local = shell.shadownav(MARGINS + "local").json().get("routes");
      assertThat(new ObjectMapper().readTree(cluster.outputOf(driver)).get("routes"))
          .isEqualTo(local);
      assertThat(local.at("/0/landmarksSeen/imaged").asDouble()).isPositive();
      assertThat(local.at("/0/margins/0/breaksAt").isNumber()).isTrue();
      assertThat(cluster.jobsOf(1 - cluster.workers().indexOf(worker)))
          .contains("RUNS", "TILES", "MARGINS");
    }
  }
}
