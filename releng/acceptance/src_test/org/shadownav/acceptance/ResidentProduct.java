package org.shadownav.acceptance;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * One process of the built product that runs the commands of many tests in turn, so that they share
 * its start-up and its compiled code.
 *
 * <p>It is not the tests' own JVM, because a JVM cannot change its working folder or its
 * environment. For the same reason, all tests use one {@link #FOLDER}, which is emptied before
 * each.
 */
final class ResidentProduct {
  private static final Path SCRATCH = createScratch();

  /** The working folder of the process, and of the test that is running. */
  static final Path FOLDER = SCRATCH.resolve("test");

  private static Process process;

  private ResidentProduct() {}

  private static Path createScratch() {
    try {
      Path scratch = Files.createTempDirectory("acceptance").toRealPath();
      Files.createDirectory(scratch.resolve("test"));
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    stop();
                    delete(scratch.toFile());
                  }));
      return scratch;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives {@link #FOLDER}, with nothing in it. */
  static Path emptyFolder() {
    List.of(FOLDER.toFile().listFiles()).forEach(ResidentProduct::delete);
    return FOLDER;
  }

  private static void delete(File file) {
    if (file.isDirectory() && !Files.isSymbolicLink(file.toPath())) {
      file.setWritable(true);
      List.of(file.listFiles()).forEach(ResidentProduct::delete);
    }
    if (!file.delete()) {
      throw new IllegalStateException("cannot delete " + file);
    }
  }

  static synchronized Shell.Result run(List<String> arguments) throws IOException {
    if (process == null) {
      process = start();
    }
    Process running = process;
    CompletableFuture<Void> ended = new CompletableFuture<>();
    ended
        .orTimeout(Shell.PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .whenComplete(
            (none, late) -> {
              if (late != null) {
                running.destroyForcibly();
              }
            });
    try {
      DataOutputStream request = new DataOutputStream(running.getOutputStream());
      request.write(0);
      request.writeInt(arguments.size());
      for (String argument : arguments) {
        request.writeUTF(argument);
      }
      request.flush();
      DataInputStream reply = new DataInputStream(running.getInputStream());
      Shell.Result result = new Shell.Result(reply.readInt(), text(reply), text(reply));
      // A plug-in that the command installed in the framework must not meet the next command.
      if (!reply.readBoolean()) {
        stop();
      }
      return result;
    } catch (IOException e) {
      stop();
      throw new IOException(
          "the product ended or hung in " + arguments + ": " + Files.readString(log()), e);
    } finally {
      ended.complete(null);
    }
  }

  private static String text(DataInputStream reply) throws IOException {
    return new String(reply.readNBytes(reply.readInt()), StandardCharsets.UTF_8);
  }

  private static Path log() {
    return SCRATCH.resolve("log");
  }

  /** With the JVM options of the start script. */
  private static Process start() throws IOException {
    Path state = Files.createTempDirectory(SCRATCH, "state");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin/java").toString());
    command.addAll(List.of("-Xms256m", "-Xmx2g", "-XX:MetaspaceSize=128m", "-XX:+UseParallelGC"));
    command.addAll(List.of(Shell.JAVA_OPTIONS.split(" ")));
    command.addAll(
        List.of(
            "-XX:+DisplayVMOutputToStderr",
            "-XX:-UsePerfData",
            "-Djava.awt.headless=true",
            "-Djava.io.tmpdir=" + state,
            "-Dshadownav.home=" + Shell.PRODUCT,
            "-Dshadownav.state=" + state,
            "-cp",
            location(CommandLoop.class) + File.pathSeparator + location(EclipseStarter.class),
            CommandLoop.class.getName()));
    ProcessBuilder builder = new Shell(FOLDER).process(command).redirectError(log().toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    return builder.start();
  }

  private static Path location(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static void stop() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
      process = null;
    }
  }
}
