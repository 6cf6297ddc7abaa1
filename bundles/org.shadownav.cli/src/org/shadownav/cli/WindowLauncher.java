package org.shadownav.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the launcher for Windows runs, outside the framework. It does what the start scripts do for
 * the window, and needs only {@code shadownav.home}.
 */
public final class WindowLauncher {
  private WindowLauncher() {}

  /** The arguments may name a mission. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Path state = Files.createTempDirectory("shadownav.");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(state.toFile())));
    Files.writeString(
        state.resolve("arguments"),
        Stream.of(arguments).map(argument -> argument + '\0').collect(Collectors.joining()));
    Map.of(
            "shadownav.state",
            state.toString(),
            "osgi.configuration.area",
            state.toString(),
            "osgi.configuration.cascaded",
            "true",
            "osgi.sharedConfiguration.area",
            Path.of(System.getProperty("shadownav.home"), "configuration").toString(),
            "java.awt.headless",
            "true")
        .forEach(System::setProperty);
    Class.forName("org.eclipse.equinox.launcher.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) new String[] {"-data", "@noDefault"});
  }

  private static void delete(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(WindowLauncher::delete);
    file.delete();
  }
}
