package org.shadownav.ui.model.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.shadownav.base.InputException;
import org.shadownav.base.json.LocatedJson;

/**
 * What is remembered between starts, in Eclipse's preferences. It is a convenience, so a failure to
 * keep it is only logged.
 */
public final class UserPreferences {
  private static final int MOST_RECENT = 8;
  private static final String RECENT = "recentMissions";
  private static final String ESTIMATE = "estimateWhileEditing";
  public static final String WIDTH = "width";
  public static final String HEIGHT = "height";
  public static final String MAXIMIZED = "maximized";

  private final Preferences node;

  /** At the first start, it takes over what the files of release 1.2 in a folder say. */
  public UserPreferences(Preferences node, Path folder) {
    this.node = node;
    if (!node.getBoolean("imported", false)) {
      Map<String, Object> old = new HashMap<>(Map.of("imported", true));
      importFrom(
          folder.resolve("recent.json"),
          json ->
              old.put(
                  RECENT,
                  json.get("missions").items().stream()
                      .map(LocatedJson::text)
                      .collect(Collectors.joining("\n"))));
      importFrom(
          folder.resolve("options.json"), json -> old.put(ESTIMATE, json.get(ESTIMATE).scalar()));
      importFrom(
          folder.resolve("layout.json"),
          json ->
              old.putAll(
                  Map.of(
                      WIDTH,
                      (int) json.get(WIDTH).number(),
                      HEIGHT,
                      (int) json.get(HEIGHT).number(),
                      MAXIMIZED,
                      json.get(MAXIMIZED).scalar())));
      keep(old);
    }
  }

  private static void importFrom(Path file, Consumer<LocatedJson> reader) {
    try {
      if (Files.exists(file)) {
        reader.accept(LocatedJson.read(file));
      }
    } catch (InputException e) {
      ILog.get().warn("Not imported: " + e.getMessage());
    }
  }

  /** For reading. */
  public Preferences node() {
    return node;
  }

  /** Stores some values at once, beside any that another window has stored meanwhile. */
  public void keep(Map<String, ?> values) {
    try {
      node.sync();
      values.forEach((key, value) -> node.put(key, String.valueOf(value)));
      node.flush();
    } catch (BackingStoreException e) {
      ILog.get().warn("The preferences could not be stored", e);
    }
  }

  /** The newest first. */
  public List<Path> recent() {
    return node.get(RECENT, "").lines().filter(name -> name.indexOf(0) < 0).map(Path::of).toList();
  }

  public void used(Path mission) {
    keep(
        Map.of(
            RECENT,
            Stream.concat(Stream.of(mission), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .map(Path::toString)
                .collect(Collectors.joining("\n"))));
  }

  /** Whether routes are evaluated after each edit. */
  public boolean estimatesWhileEditing() {
    return node.getBoolean(ESTIMATE, true);
  }

  public void keepEstimatesWhileEditing(boolean wanted) {
    keep(Map.of(ESTIMATE, wanted));
  }
}
