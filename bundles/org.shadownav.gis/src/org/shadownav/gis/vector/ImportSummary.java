package org.shadownav.gis.vector;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.shadownav.base.text.Text;

/** What an import has to tell the user: how it read a file, and what it passed over. */
public final class ImportSummary {
  private static final int MOST_PARTS = 12;

  private final Path file;
  private final Set<String> read = new LinkedHashSet<>();
  private final Map<String, Long> passedOver = new LinkedHashMap<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public ImportSummary(Path file) {
    this.file = file;
  }

  /** Adds a phrase to follow the word "read". */
  public void describe(String part) {
    if (read.size() < MOST_PARTS) {
      read.add(part);
    }
  }

  /**
   * Counts things that are not used. The noun is singular, and may be followed by a remark in
   * brackets.
   */
  public void passOver(long count, String noun) {
    if (count > 0) {
      passedOver.merge(noun, count, Long::sum);
    }
  }

  /** Names a column or an attribute that is not used. */
  public void leaveUnused(String name) {
    unused.add(name);
  }

  /** Adds a doubt, which begins with its place. */
  public void warn(String warning) {
    if (warnings.size() < MOST_PARTS) {
      warnings.add(warning);
    }
  }

  public boolean hasPassedOver() {
    return !passedOver.isEmpty();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** As "; passed over 2 points and 1 line"; empty if nothing was. */
  public String passedOver() {
    return passedOver.isEmpty()
        ? ""
        : passedOver.entrySet().stream()
            .map(
                kind ->
                    Text.count(kind.getValue(), kind.getKey().replaceFirst(" \\(.*", ""))
                        + kind.getKey().replaceFirst("^[^(]*?( \\(|$)", "$1"))
            .collect(Collectors.joining(" and ", "; passed over ", ""));
  }

  /** The import's one line, given what it found. */
  public String line(String found) {
    return file.getFileName()
        + ": "
        + found
        + passedOver()
        + "; read "
        + String.join(", ", read)
        + unused();
  }

  private String unused() {
    return unused.isEmpty()
        ? ""
        : unused.stream()
            .limit(MOST_PARTS)
            .map(Text::quote)
            .collect(
                Collectors.joining(
                    ", ",
                    "; did not use ",
                    unused.size() > MOST_PARTS
                        ? " and " + (unused.size() - MOST_PARTS) + " more"
                        : ""));
  }
}
