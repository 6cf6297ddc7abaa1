package org.shadownav.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Does a batch of tasks on an executor, in a process of its own: the product needs its OSGi
 * framework, and must not meet Spark's libraries.
 */
final class Worker implements Function<String, String> {
  static final String PRODUCT = "shadownav-product.zip";

  private final String archive;
  private final int threads;
  private final ArrayList<String> options;

  /** For the job whose package is in the archive with that name. */
  Worker(String archive, int threads, List<String> options) {
    this.archive = archive;
    this.threads = threads;
    this.options = new ArrayList<>(options);
  }

  /** From a task on each line to an answer on each line. */
  @Override
  public String call(@Nullable String tasks) throws IOException, InterruptedException {
    File job = new File(SparkFiles.get(archive)).getAbsoluteFile();
    File plugins = new File(job, "plugins");
    Files.createDirectories(plugins.toPath());
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                new File(SparkFiles.get(PRODUCT), "shadownav").getAbsolutePath(),
                "internal-study-work",
                "--threads",
                Integer.toString(threads),
                "--plugins",
                plugins.toString()));
    command.addAll(options);
    Path scratch = Files.createTempDirectory(job.toPath(), "task");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(job)
            .redirectInput(
                Files.writeString(scratch.resolve("in"), Objects.requireNonNull(tasks)).toFile())
            .redirectOutput(scratch.resolve("out").toFile())
            .redirectError(scratch.resolve("err").toFile());
    // Nothing of the executor's own user counts: no plug-ins, and no cache.
    builder.environment().put("XDG_DATA_HOME", scratch.toString());
    builder.environment().put("XDG_CACHE_HOME", new File(job, "cache").toString());
    builder.environment().putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge(
            "SHADOWNAV_JAVA_OPTIONS",
            "-XX:ActiveProcessorCount=" + threads,
            (theirs, ours) -> ours + " " + theirs);
    Process process = builder.start();
    try {
      if (process.waitFor() != 0) {
        throw new IOException(Files.readString(scratch.resolve("err")));
      }
      return Files.readString(scratch.resolve("out"));
    } finally {
      process.destroyForcibly();
      Archives.delete(scratch);
    }
  }
}
