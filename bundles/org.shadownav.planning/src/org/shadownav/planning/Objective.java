package org.shadownav.planning;

import java.util.Locale;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;

/** What a search minimizes. */
public enum Objective {
  LOCALIZED("Suggested"),
  SAFEST("Safest"),
  SHORTEST("Shortest");

  private final String label;

  Objective(String label) {
    this.label = label;
  }

  /**
   * The objective with an id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Objective named(String id) {
    return Stream.of(values())
        .filter(objective -> objective.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the objective is "
                        + Text.quote(id)
                        + "; expected shortest, safest or localized"));
  }

  /** The word for it in files and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of the route that it gives. */
  String label() {
    return label;
  }
}
