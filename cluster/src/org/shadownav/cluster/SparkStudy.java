package org.shadownav.cluster;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;

/**
 * The driver. It runs a command of the product, and has the executors do each job that the command
 * asks for. The product's class {@code Cluster} describes the lines that pass between the two.
 */
public final class SparkStudy {
  private static final int BAD_INPUT = 2;

  /** The first is the default. */
  private static final List<String> COMMANDS = List.of("study", "margins", "craters");

  private static final String SCRATCH_VARIABLE = "SHADOWNAV_INTERNAL_CLUSTER";
  private static final char REQUEST = 1;

  private SparkStudy() {}

  /** Takes one of the commands with its arguments, or just the arguments of {@code study}. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, URISyntaxException {
    SparkConf settings = new SparkConf().setAppName("ShadowNav");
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
    List<String> command = new ArrayList<>(List.of("sh", home.resolve("shadownav").toString()));
    if (arguments.length == 0 || !COMMANDS.contains(arguments[0])) {
      command.add(COMMANDS.get(0));
    }
    command.addAll(List.of(arguments));
    Path scratch = Files.createTempDirectory("shadownav-spark");
    int status;
    try (SparkJobs jobs = new SparkJobs(settings, home, scratch, timeout(command))) {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().put(SCRATCH_VARIABLE, scratch.toString());
      status = serve(builder.start(), jobs);
    } finally {
      Archives.delete(scratch);
    }
    System.exit(status);
  }

  /** Passes on the product's output, but for its requests. Gives its exit status. */
  private static int serve(Process product, SparkJobs jobs)
      throws IOException, InterruptedException {
    try (BufferedReader output = product.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.indexOf(REQUEST) == 0) {
          String[] parts = line.substring(1).split(" ", 2);
          jobs.run(Path.of(parts[1]), Integer.parseInt(parts[0]), product);
        } else {
          System.out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
          System.out.flush();
        }
      }
      return product.waitFor();
    } finally {
      product.destroy();
    }
  }

  /** The one option of the command that the executors need too. */
  private static List<String> timeout(List<String> command) {
    return IntStream.range(0, command.size())
        .filter(i -> command.get(i).startsWith("--plugin-timeout"))
        .boxed()
        .flatMap(i -> command.stream().skip(i).limit(command.get(i).contains("=") ? 1 : 2))
        .toList();
  }
}
