package org.shadownav.ui.model.document;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;

/**
 * What is remembered between starts: recent missions, options and the layout. It is a convenience,
 * so a file that cannot be read or written is passed over.
 */
public final class UserPreferences {
  private static final int MOST_RECENT = 8;
  private static final String RECENT = "recent.json";
  private static final String LAYOUT = "layout.json";

  private static final String OPTIONS = "options.json";
  private static final String ESTIMATE = "estimateWhileEditing";

  private final Path folder;

  public UserPreferences(Path folder) {
    this.folder = folder;
  }

  /** The newest first. */
  public List<Path> recent() {
    return read(
            RECENT,
            json ->
                json.get("missions").items().stream().map(item -> Path.of(item.text())).toList())
        .orElse(List.of());
  }

  public void used(Path mission) {
    write(
        RECENT,
        new JsonObject()
            .put(
                "missions",
                Stream.concat(Stream.of(mission), recent().stream())
                    .distinct()
                    .limit(MOST_RECENT)
                    .map(Path::toString)
                    .toList()));
  }

  /** The stored layout, as some reader makes sense of it. */
  public <T> Optional<T> layout(Function<LocatedJson, T> reader) {
    return read(LAYOUT, reader);
  }

  public void keepLayout(JsonObject layout) {
    write(LAYOUT, layout);
  }

  /** Whether routes are evaluated after each edit. */
  public boolean estimatesWhileEditing() {
    return read(OPTIONS, json -> !Boolean.FALSE.equals(json.get(ESTIMATE).scalar())).orElse(true);
  }

  public void keepEstimatesWhileEditing(boolean wanted) {
    write(OPTIONS, new JsonObject().put(ESTIMATE, wanted));
  }

  private <T> Optional<T> read(String name, Function<LocatedJson, T> reader) {
    try {
      return Optional.of(reader.apply(LocatedJson.read(folder.resolve(name))));
    } catch (InputException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private void write(String name, JsonObject content) {
    try {
      OutputFiles.replace(folder.resolve(name), JsonObject.document(content), List.of());
    } catch (InputException e) {
      System.err.println("shadownav: warning: " + e.getMessage());
    }
  }
}
