package org.shadownav.application.camera;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.camera.tracking.FrameList;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/**
 * The pictures that a drive log was tracked from. Their paths are kept in a file beside the log.
 */
public final class RecordedPictures {
  private static final String FORMAT = "shadownav-drive-pictures";
  private static final int VERSION = 1;

  private RecordedPictures() {}

  public static Path fileBeside(Path log) {
    return log.resolveSibling(log.getFileName() + ".pictures.json");
  }

  /** Paths are from the log's folder, so that the log and its pictures can be moved together. */
  static String text(
      Path log, List<Path> cameras, List<FrameList.Entry> entries, Settings perception) {
    Path folder = log.toAbsolutePath().resolveSibling(".").normalize();
    Function<Path, String> name =
        file -> folder.relativize(file.toAbsolutePath().normalize()).toString();
    return new JsonObject()
        .put("format", FORMAT)
        .put("version", VERSION)
        .put("cameras", cameras.stream().map(name).toList())
        .put("perception", perception.asMap())
        .put(
            "pairs",
            entries.stream()
                .map(
                    entry ->
                        entry.pictures().stream()
                            .flatMap(pair -> Stream.of(pair.left(), pair.right()))
                            .map(name)
                            .toList())
                .toList())
        .toLine();
  }

  /**
   * Runs a mission's detector on the pair of a log's frame, counting from 0, with the perception
   * settings that the log was made with.
   */
  public static PairDetection detect(Path log, int frame, Mission mission, PluginSet plugins) {
    Path file = fileBeside(log.toAbsolutePath());
    LocatedJson json = LocatedJson.read(file);
    json.requireFormat(FORMAT, VERSION);
    Function<LocatedJson, List<Path>> paths =
        list ->
            list.items().stream()
                .map(
                    name ->
                        InputException.at(file, () -> file.resolveSibling(name.text()).normalize()))
                .toList();
    List<LocatedJson> pairs = json.get("pairs").items();
    if (frame >= pairs.size() || pairs.get(frame).items().size() != 2) {
      throw new InputException(file, "it names no pair for frame " + (frame + 1));
    }
    Map<String, Object> settings = new HashMap<>();
    json.get("perception").members().forEach((key, value) -> settings.put(key, value.scalar()));
    List<Path> pair = paths.apply(pairs.get(frame));
    return InputException.at(
        file,
        () ->
            PairDetection.of(
                pair.get(0),
                pair.get(1),
                paths.apply(json.get("cameras")),
                mission.withGroup(PerceptionPipeline.PERCEPTION.name(), settings),
                plugins,
                warning -> {}));
  }
}
