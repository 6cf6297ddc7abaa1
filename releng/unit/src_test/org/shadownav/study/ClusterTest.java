package org.shadownav.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.plugins.PluginSet;

class ClusterTest {
  @TempDir Path scratch;
  private final StringWriter requests = new StringWriter();
  private final Map<Integer, String> answers = new HashMap<>();

  private void ask(String replies) {
    new Cluster(
            scratch,
            new PluginSet(List.of()),
            List.of(),
            new PrintWriter(requests),
            new ByteArrayInputStream(replies.getBytes(StandardCharsets.UTF_8)))
        .run(
            ClusterJob.TILES,
            new JobPackage.Contents(Map.of(), List.of()),
            List.of("a b", "c"),
            Progress.SILENT,
            (answer, task) -> answers.put(task, answer));
  }

  @Test
  void answersInAnyOrderReachTheirTasks() {
    ask("1 two words\n0 first\n");

    assertThat(answers).isEqualTo(Map.of(0, "first", 1, "two words"));
    assertThat(Path.of(requests.toString().strip().split(" ", 2)[1]).resolve("tasks"))
        .hasContent("0 a b\n1 c");
  }

  @Test
  void aFailureIsToldWithItsCauseAfterTheAnswersBeforeIt() {
    assertThatThrownBy(() -> ask("1 kept\n!the disk is full\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("resume", "the disk is full");
    assertThat(answers).isEqualTo(Map.of(1, "kept"));
    assertThatThrownBy(() -> ask("")).hasMessageContaining("the Spark driver has gone");
  }
}
