package org.shadownav.base.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductBuildTest {
  @TempDir private Path plugins;

  private String after(String jar, String entry, String content) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(plugins.resolve(jar), Map.of("create", true))) {
      Files.createDirectories(zip.getPath("META-INF"));
      Files.writeString(zip.getPath(entry), content);
    }
    return ProductBuild.of(plugins);
  }

  @Test
  void itChangesWithTheCodeThatComputesAndWithNothingElse() throws IOException {
    String first = after("org.shadownav.world_0.1.0.jar", "World.class", "one");

    assertThat(after("org.shadownav.world_0.1.0.jar", "META-INF/MANIFEST.MF", "later"))
        .isEqualTo(first);
    assertThat(after("org.shadownav.ui_0.1.0.jar", "View.class", "one")).isEqualTo(first);
    assertThat(after("org.shadownav.benchmarks_0.1.0.jar", "Peers.class", "one")).isEqualTo(first);
    assertThat(after("org.shadownav.world_0.1.0.jar", "World.class", "two")).isNotEqualTo(first);
  }
}
