package org.shadownav.cluster;

import java.io.IOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The driver. The product packs the runs that are left, the executors drive them, and the product
 * then reports from the journal, just as when it resumes a study of its own.
 */
public final class SparkStudy {
  private static final int BAD_INPUT = 2;

  /** A task starts a JVM, so it should have several runs; but a lost executor loses its task. */
  private static final int MOST_RUNS_IN_A_TASK = 50;

  /** Tasks that are under way or waiting, for each slot that Spark has. */
  private static final int TASKS_TO_A_SLOT = 4;

  private static final int POLL_MILLISECONDS = 200;

  private SparkStudy() {}

  /** Takes the arguments of {@code shadownav study}. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, URISyntaxException {
    SparkConf settings = new SparkConf().setAppName("ShadowNav study");
    Path jar =
        Path.of(SparkStudy.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path home =
        Path.of(settings.get("spark.shadownav.home", jar.resolve("../..").normalize().toString()));
    if (!Files.isRegularFile(home.resolve("shadownav"))) {
      System.err.println(
          "shadownav: "
              + home
              + ": not the product's folder; name that with --conf spark.shadownav.home=DIR");
      System.exit(BAD_INPUT);
    }
    List<String> study =
        new ArrayList<>(List.of("sh", home.resolve("shadownav").toString(), "study"));
    study.addAll(List.of(arguments));
    Path scratch = Files.createTempDirectory("shadownav-spark");
    int status;
    try {
      status = spread(settings, home, study, scratch);
    } finally {
      Archives.delete(scratch);
    }
    System.exit(status != 0 ? status : new ProcessBuilder(study).inheritIO().start().waitFor());
  }

  private static int spread(SparkConf settings, Path home, List<String> study, Path scratch)
      throws IOException, InterruptedException {
    Path parcel = scratch.resolve("parcel");
    List<String> pack = new ArrayList<>(study);
    pack.add("--internal-pack=" + parcel);
    Path said = scratch.resolve("journal");
    int status =
        new ProcessBuilder(pack).inheritIO().redirectOutput(said.toFile()).start().waitFor();
    // With --help, it packs nothing.
    List<String> tasks =
        Files.exists(parcel.resolve("tasks"))
            ? Files.readAllLines(parcel.resolve("tasks"))
            : List.of();
    if (status != 0 || tasks.isEmpty()) {
      return status;
    }
    try (JavaSparkContext spark = new JavaSparkContext(settings);
        FileChannel file =
            FileChannel.open(Path.of(Files.readString(said).strip()), StandardOpenOption.APPEND);
        Writer journal = Channels.newWriter(file, StandardCharsets.UTF_8)) {
      // Keeps other studies out of the folder, as the product does.
      file.lock();
      spark.sc().addArchive(Archives.zip(home, scratch.resolve(Worker.PRODUCT)).toUri().toString());
      spark
          .sc()
          .addArchive(Archives.zip(parcel, scratch.resolve(Worker.PARCEL)).toUri().toString());
      int even = Math.max(1, tasks.size() / (TASKS_TO_A_SLOT * spark.defaultParallelism()));
      int size =
          Math.max(
              1,
              settings.getInt("spark.shadownav.runsPerTask", Math.min(MOST_RUNS_IN_A_TASK, even)));
      List<String> batches =
          IntStream.iterate(0, first -> first < tasks.size(), first -> first + size)
              .mapToObj(
                  first ->
                      String.join("\n", tasks.subList(first, Math.min(tasks.size(), first + size))))
              .toList();
      drive(
          spark,
          batches,
          new Worker(settings.getInt("spark.task.cpus", 1), timeout(study)),
          journal);
      return 0;
    } catch (ExecutionException e) {
      String cause = String.valueOf(e.getMessage());
      System.err.println(
          "shadownav: the study stopped; its finished runs are kept, so run it again to resume. "
              + cause
                  .lines()
                  .filter(line -> line.contains("shadownav: "))
                  .findFirst()
                  .map(
                      line ->
                          "An executor said: "
                              + line.substring(
                                  line.lastIndexOf("shadownav: ") + "shadownav: ".length()))
                  .orElse(cause));
      return BAD_INPUT;
    }
  }

  /** The one option of the study that the executors need too. */
  private static List<String> timeout(List<String> study) {
    return IntStream.range(0, study.size())
        .filter(i -> study.get(i).startsWith("--plugin-timeout"))
        .boxed()
        .flatMap(i -> study.subList(i, i + (study.get(i).contains("=") ? 1 : 2)).stream())
        .toList();
  }

  /** Each batch is a job of its own, so that its runs reach the journal as soon as it ends. */
  private static void drive(
      JavaSparkContext spark, List<String> batches, Worker worker, Writer journal)
      throws IOException, InterruptedException, ExecutionException {
    List<JavaFutureAction<List<String>>> running = new ArrayList<>();
    int next = 0;
    while (next < batches.size() || !running.isEmpty()) {
      while (next < batches.size()
          && running.size() < TASKS_TO_A_SLOT * spark.defaultParallelism()) {
        running.add(
            spark
                .parallelize(new ArrayList<>(batches.subList(next, ++next)), 1)
                .map(worker)
                .collectAsync());
      }
      Thread.sleep(POLL_MILLISECONDS);
      for (JavaFutureAction<List<String>> job :
          running.stream().filter(JavaFutureAction::isDone).toList()) {
        journal.write(job.get().get(0));
        journal.flush();
        running.remove(job);
      }
    }
  }
}
