package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A Spark standalone master and its worker processes, on loopback. */
final class SparkCluster implements AutoCloseable {
  private static final Path HOME = Shell.ROOT.resolve("releng/spark/target/home");

  private static final List<String> JAVA_OPTIONS =
      List.of((Shell.QUICK_START + " -XX:+UseSerialGC").split(" "));

  private final Shell shell;
  private final List<Process> started = new ArrayList<>();
  private final List<Process> workers = new ArrayList<>();
  private String master = "";

  SparkCluster(Shell shell) {
    this.shell = shell;
  }

  /** Starts the master and so many workers of one core. */
  void start(int count) throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    master = "spark://127.0.0.1:" + port;

    Process process =
        start("master", "master.Master --host 127.0.0.1 --webui-port 0 --port " + port);
    Instant end = Instant.now().plus(Shell.PATIENCE);
    while (!listens(port)) {
      assertThat(process.isAlive() && Instant.now().isBefore(end))
          .as(shell.read("master.log"))
          .isTrue();
      LockSupport.parkNanos(100_000_000);
    }
    for (int i = 0; i < count; i++) {
      workers.add(
          start(
              "worker" + i,
              "worker.Worker --host 127.0.0.1 --webui-port 0 --cores 1 --memory 1g --work-dir work"
                  + i
                  + " "
                  + master));
    }
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  /** The kinds of job whose packages have reached a worker, counting from 0. */
  List<String> jobsOf(int worker) throws IOException {
    List<String> kinds = new ArrayList<>();
    try (Stream<Path> files = Files.walk(shell.folder().resolve("work" + worker), 4)) {
      for (Path file : files.filter(any -> any.endsWith("job")).toList()) {
        kinds.add(Files.readString(file));
      }
    }
    return kinds;
  }

  List<Process> workers() {
    return workers;
  }

  /** Submits the product's jar. The output goes to {@code driver.out} and {@code driver.log}. */
  Process submit(int tasksInABatch, String arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of("SparkSubmit", "--master", master));
    Stream.of(
            "spark.ui.enabled=false",
            "spark.shadownav.runsPerTask=" + tasksInABatch,
            "spark.executor.extraJavaOptions=" + String.join(" ", JAVA_OPTIONS))
        .forEach(setting -> words.addAll(List.of("--conf", setting)));
    words.add(Shell.PRODUCT.resolve("cluster/shadownav-spark.jar").toString());
    words.addAll(List.of(arguments.split(" +")));
    return start("driver", words);
  }

  /** What a submitted command prints, once it has ended well. */
  String outputOf(Process driver) throws IOException {
    int status =
        driver.onExit().orTimeout(Shell.PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
    assertThat(status).as(shell.read("driver.log")).isZero();
    return shell.read("driver.out");
  }

  private Process start(String name, String words) throws IOException {
    return start(name, List.of(words.split(" +")));
  }

  /** The first word names a class of Spark's package {@code deploy}. */
  private Process start(String name, List<String> words) throws IOException {
    List<String> command = new ArrayList<>(List.of("java", "-cp", HOME.resolve("jars") + "/*"));
    command.addAll(JAVA_OPTIONS);
    command.add("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");
    command.add("--add-opens=java.base/java.nio=ALL-UNNAMED");
    // A killed process cannot remove its own files.
    command.add("-Dspark.local.dir=" + shell.folder().resolve("spark"));
    command.add("org.apache.spark.deploy." + words.get(0));
    command.addAll(words.subList(1, words.size()));
    ProcessBuilder builder =
        shell
            .process(command)
            .redirectOutput(shell.folder().resolve(name + ".out").toFile())
            .redirectError(shell.folder().resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.12",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost",
                "SHADOWNAV_JAVA_OPTIONS",
                Shell.QUICK_START,
                // Nothing that was worked out on threads is at hand.
                "XDG_CACHE_HOME",
                shell.folder().resolve("spark-cache").toString()));
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        started.stream()
            .flatMap(process -> Stream.concat(Stream.of(process.toHandle()), process.descendants()))
            .toList();
    all.forEach(ProcessHandle::destroyForcibly);
    started.forEach(process -> process.onExit().join());
  }
}
