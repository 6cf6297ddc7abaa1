package org.shadownav.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file in a plug-ins folder, or a built-in plug-in, and how it fares.
 *
 * @param plugins those that work; after a failed update, the earlier version's
 * @param reason why it failed or waits; else empty
 */
public record PluginStatus(
    Optional<Path> file,
    PluginStatus.State state,
    String reason,
    List<InstalledPlugin<?>> plugins) {
  /** How a file fares. */
  public enum State {
    ACTIVE("Active"),
    WAITING("Waiting"),
    FAILED("Failed"),
    UPDATE_FAILED("Update failed"),
    DISABLED("Disabled");

    private final String label;

    State(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** What the user should hear, with the file's name; empty if all is well. */
  public Optional<String> complaint() {
    return file.filter(any -> !reason.isEmpty())
        .map(
            path ->
                path
                    + ": "
                    + reason
                    + (plugins.isEmpty()
                        ? ""
                        : "; the earlier version works on until the planner is closed"));
  }
}
