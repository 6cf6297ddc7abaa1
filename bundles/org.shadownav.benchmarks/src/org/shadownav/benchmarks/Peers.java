package org.shadownav.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.terrain.Terrain;

/** Times other programs on the work that we do. Each gives nothing where it is not installed. */
final class Peers {
  private static final int AZIMUTHS = 4;
  private static final long MOST_MINUTES = 10;

  private final Path folder = Path.of(System.getProperty("shadownav.state"));

  /** Seconds for a frame of a drive. */
  OptionalDouble numPy(MappedLog drive) {
    MapPoint origin = new MapPoint(0, 0);
    Function<MapPoint, List<Double>> pair = point -> List.of(point.x(), point.y());
    OutputFiles.replace(
        folder.resolve("log.json"),
        new JsonObject()
            .put("start", pair.apply(drive.log().prior().position()))
            .put(
                "craters",
                drive.map().stream()
                    .map(
                        crater ->
                            List.of(
                                crater.centre().x(), crater.centre().y(), crater.diameter() / 2))
                    .toList())
            .put(
                "frames",
                drive.log().frames().stream()
                    .map(
                        frame ->
                            new JsonObject()
                                .put(
                                    "step",
                                    pair.apply(frame.odometry().from(origin, frame.heading())))
                                .put(
                                    "edges",
                                    frame.edges().stream()
                                        .map(edge -> pair.apply(edge.from(origin, frame.heading())))
                                        .toList()))
                    .toList())
            .toLine(),
        List.of());
    // The first on the path may be a private one, with no NumPy.
    return Stream.of("python3", "/usr/bin/python3")
        .flatMapToDouble(python -> printed(python, script("numpy_filter.py"), "log.json").stream())
        .findFirst();
  }

  /** Seconds for a pair. */
  OptionalDouble cycles() {
    return printed(
        "blender", "--background", "--factory-startup", "--python", script("cycles_pair.py"));
  }

  /** Seconds for the horizons at every degree, from those at a few. */
  OptionalDouble grass(Terrain terrain) {
    Grid grid = terrain.grid();
    StringBuilder text =
        new StringBuilder(
            Text.format(
                "north: %f\nsouth: 0\neast: %f\nwest: 0\nrows: %d\ncols: %d\n",
                grid.rows() * grid.cellHeight(),
                grid.columns() * grid.cellWidth(),
                grid.rows(),
                grid.columns()));
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        text.append((float) terrain.height(grid.centreOf(column, row))).append(' ');
      }
      text.append('\n');
    }
    OutputFiles.replace(folder.resolve("dem.txt"), text.toString(), List.of());
    return printed(
            "grass",
            "--tmp-location",
            "EPSG:3031",
            "--exec",
            "sh",
            "-ec",
            "r.in.ascii input=dem.txt output=dem; g.region raster=dem; a=$(date +%s%N); r.horizon"
                + " elevation=dem output=h start=20 end=360 step="
                + 360 / AZIMUTHS
                + " --quiet; echo seconds $(($(date +%s%N) - a))e-9")
        .stream()
        .map(seconds -> seconds * 360 / AZIMUTHS)
        .findFirst();
  }

  private String script(String name) {
    try (InputStream in =
        Objects.requireNonNull(Peers.class.getResourceAsStream("peers/" + name))) {
      return Files.write(folder.resolve(name), in.readAllBytes()).toString();
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  /** The number that a command prints after the word "seconds". */
  private OptionalDouble printed(String... command) {
    Path output = folder.resolve("printed.txt");
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .redirectOutput(output.toFile())
              .start();
      process
          .onExit()
          .completeOnTimeout(process, MOST_MINUTES, TimeUnit.MINUTES)
          .join()
          .destroyForcibly();
      return Files.readAllLines(output).stream()
          .filter(line -> line.startsWith("seconds "))
          .mapToDouble(line -> Double.parseDouble(line.substring("seconds ".length())))
          .findFirst();
    } catch (IOException absent) {
      return OptionalDouble.empty();
    }
  }
}
