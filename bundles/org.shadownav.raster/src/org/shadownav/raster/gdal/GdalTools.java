package org.shadownav.raster.gdal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shadownav.base.Progress;
import org.shadownav.base.file.Encoding;

/** Runs GDAL's programs on local files, with no shell and with its network access switched off. */
record GdalTools(Path folder, Map<String, String> environment) {
  /** Names the folder of GDAL's programs, in place of the search for them. */
  static final String VARIABLE = "SHADOWNAV_GDAL";

  private static final long POLL_MILLIS = 100;
  private static final int MOST_OUTPUT_MEGABYTES = 16;

  /** Errors that only say that a corner of a map of the whole Moon is no place. */
  private static final Pattern PROJECTING =
      Pattern.compile("(?i)PROJ: |projection|tolerance|transform|latitude|coordinate");

  /** The drivers that talk to servers. */
  private static final String NETWORK_DRIVERS =
      "HTTP WMS WMTS WCS OGCAPI EEDAI DAAS PLMOSAIC PLSCENES NGW STACIT STACTA PostGISRaster"
          + " GeoRaster JPIPKAK DODS";

  /** A proxy of a kind that does not exist, so that any request fails before it opens a socket. */
  private static final String NO_NETWORK = "offline://none";

  /** GDAL on the path, or where QGIS installs it on macOS and Windows. */
  static Optional<GdalTools> find(Map<String, String> environment) {
    Stream<File> folders =
        environment.getOrDefault(VARIABLE, "").isBlank()
            ? Stream.concat(
                Stream.of(
                        environment
                            .getOrDefault("PATH", environment.getOrDefault("Path", ""))
                            .split(File.pathSeparator))
                    .map(File::new)
                    .filter(File::isAbsolute),
                Stream.of("/Applications", "C:\\Program Files", "C:\\")
                    .flatMap(GdalTools::qgisFolders))
            : Stream.of(new File(environment.getOrDefault(VARIABLE, "")));
    return folders
        .filter(
            folder ->
                new File(folder, "gdal_translate").canExecute()
                    || new File(folder, "gdal_translate.exe").isFile())
        .findFirst()
        .map(folder -> new GdalTools(folder.toPath().toAbsolutePath(), environment));
  }

  private static Stream<File> qgisFolders(String programs) {
    return Stream.of(Objects.requireNonNullElse(new File(programs).listFiles(), new File[0]))
        .filter(folder -> folder.isAbsolute() && folder.getName().matches("(QGIS|OSGeo4W).*"))
        .sorted(Comparator.reverseOrder())
        .flatMap(
            folder ->
                Stream.of(
                    new File(folder, "bin"),
                    new File(folder, "Contents/MacOS/bin"),
                    new File(folder, "Contents/MacOS")));
  }

  /** Runs a program, and gives what it printed. The scratch folder holds its input and output. */
  String run(List<String> arguments, String input, Path scratch, Progress progress)
      throws IOException {
    List<String> command = new ArrayList<>(arguments);
    command.set(0, folder.resolve(arguments.get(0)).toString());
    Path output = scratch.resolve("output");
    Path errors = scratch.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(Files.writeString(scratch.resolve("input"), input).toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    goOffline(builder.environment());
    // QGIS tells its GDAL where PROJ's database is only when QGIS itself starts it.
    Stream.of(
            "../share/proj", "../Resources/qgis/proj", "../Resources/proj", "../../Resources/proj")
        .map(place -> folder.resolve(place).normalize())
        .filter(place -> Files.isRegularFile(place.resolve("proj.db")))
        .filter(
            any -> !environment.containsKey("PROJ_LIB") && !environment.containsKey("PROJ_DATA"))
        .findFirst()
        .ifPresent(place -> builder.environment().put("PROJ_LIB", place.toString()));
    Process process = builder.start();
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        // GDAL prints three dots in each tenth of its work.
        progress.reached(
            Math.min(
                1,
                Encoding.head(output, 1 << 12)
                        .lines()
                        .filter(line -> line.matches("(.* )?0\\.\\..*"))
                        .mapToLong(
                            line ->
                                line.substring(line.indexOf("0.."))
                                    .chars()
                                    .filter(c -> c == '.')
                                    .count())
                        .sum()
                    / 30.0));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.destroyForcibly().onExit().join();
    }
    // A source that cannot be read leaves a gap and an error, but not always a status.
    Optional<String> error =
        Encoding.head(errors, 1 << 16)
            .lines()
            .filter(
                line ->
                    line.startsWith("ERROR")
                        && (process.exitValue() != 0 || !PROJECTING.matcher(line).find()))
            .findFirst();
    if (process.exitValue() != 0 || error.isPresent()) {
      throw new IOException(
          arguments.get(0)
              + " failed: "
              + error
                  .orElse("its status is " + process.exitValue())
                  .replaceFirst("^ERROR \\d+: ", ""));
    }
    return Encoding.read(output, MOST_OUTPUT_MEGABYTES);
  }

  private void goOffline(Map<String, String> variables) {
    variables.clear();
    variables.putAll(environment);
    variables
        .keySet()
        .removeIf(name -> name.matches("(?i).*_proxy|CPL_VSIL_CURL.*|GDAL_HTTP.*|CPL_DEBUG"));
    Stream.of("GDAL_HTTP_PROXY", "GDAL_HTTPS_PROXY", "all_proxy")
        .forEach(name -> variables.put(name, NO_NETWORK));
    variables.putAll(
        Map.of(
            "GDAL_SKIP",
            NETWORK_DRIVERS,
            "CPL_VSIL_CURL_ALLOWED_FILENAME",
            "none",
            "AWS_NO_SIGN_REQUEST",
            "YES",
            "PROJ_NETWORK",
            "OFF",
            "GDAL_ERROR_ON_LIBJPEG_WARNING",
            "YES",
            "GDAL_VRT_ENABLE_PYTHON",
            "NO",
            "GDAL_TIFF_INTERNAL_MASK",
            "NO",
            "GDAL_CACHEMAX",
            "256"));
  }
}
