package org.shadownav.cluster;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Spreads the product's jobs over the executors. Spark starts with the first job. */
final class SparkJobs implements AutoCloseable {
  /** Batches that are under way or waiting, for each slot that Spark has. */
  private static final int BATCHES_TO_A_SLOT = 4;

  private static final int POLL_MILLISECONDS = 200;
  private static final String MESSAGE = "shadownav: ";

  private final SparkConf settings;
  private final Path home;
  private final Path scratch;
  private final List<String> options;
  private @Nullable JavaSparkContext context;

  /** The options are for the product on the executors. */
  SparkJobs(SparkConf settings, Path home, Path scratch, List<String> options) {
    this.settings = settings;
    this.home = home;
    this.scratch = scratch;
    this.options = options;
  }

  /** Does the tasks of a package, and gives the product their answers or the cause of a failure. */
  void run(Path folder, int mostInABatch, Process product)
      throws IOException, InterruptedException {
    JavaSparkContext spark = spark();
    String archive = "shadownav-" + folder.getFileName() + ".zip";
    spark.sc().addArchive(Archives.zip(folder, scratch.resolve(archive)).toUri().toString());
    List<String> tasks = Files.readAllLines(folder.resolve("tasks"));
    int threads = settings.getInt("spark.task.cpus", 1);
    int even = tasks.size() / (BATCHES_TO_A_SLOT * spark.defaultParallelism());
    int size =
        Math.max(
            1,
            settings.getInt(
                "spark.shadownav.runsPerTask", Math.max(threads, Math.min(mostInABatch, even))));
    List<String> batches = new ArrayList<>();
    for (int first = 0; first < tasks.size(); first += size) {
      batches.add(String.join("\n", tasks.subList(first, Math.min(tasks.size(), first + size))));
    }
    try {
      spread(batches, new Worker(archive, threads, options), product);
    } catch (ExecutionException e) {
      reply(product, "!" + cause(String.valueOf(e.getMessage())) + "\n");
    }
  }

  private JavaSparkContext spark() throws IOException {
    JavaSparkContext spark = context;
    if (spark == null) {
      spark = new JavaSparkContext(settings);
      context = spark;
      spark.sc().addArchive(Archives.zip(home, scratch.resolve(Worker.PRODUCT)).toUri().toString());
    }
    return spark;
  }

  /** Each batch is a Spark job of its own, so that the product can keep its answers at once. */
  private void spread(List<String> batches, Worker worker, Process product)
      throws IOException, InterruptedException, ExecutionException {
    JavaSparkContext spark = spark();
    List<JavaFutureAction<List<String>>> running = new ArrayList<>();
    int next = 0;
    while (product.isAlive() && (next < batches.size() || !running.isEmpty())) {
      while (next < batches.size()
          && running.size() < BATCHES_TO_A_SLOT * spark.defaultParallelism()) {
        running.add(
            spark
                .parallelize(new ArrayList<>(batches.subList(next, ++next)), 1)
                .map(worker)
                .collectAsync());
      }
      Thread.sleep(POLL_MILLISECONDS);
      for (JavaFutureAction<List<String>> job :
          running.stream().filter(JavaFutureAction::isDone).toList()) {
        reply(product, job.get().get(0));
        running.remove(job);
      }
    }
  }

  private static void reply(Process product, String lines) {
    Writer input = product.outputWriter(StandardCharsets.UTF_8);
    try {
      input.write(lines);
      input.flush();
    } catch (IOException ended) {
      // The product has stopped, and has said why.
      product.destroy();
    }
  }

  /** The product's own message on an executor, or else the first line of Spark's. */
  private static String cause(String failure) {
    return failure
        .lines()
        .filter(line -> line.contains(MESSAGE))
        .findFirst()
        .map(
            line ->
                "an executor said: " + line.substring(line.lastIndexOf(MESSAGE) + MESSAGE.length()))
        .orElseGet(() -> failure.lines().findFirst().orElse("unknown"));
  }

  @Override
  public void close() {
    JavaSparkContext spark = context;
    if (spark != null) {
      spark.close();
    }
  }
}
