package org.shadownav.camera.calibration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Xml;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * The named values of a YAML, XML or JSON file. Programs spell the same name in many ways, so a
 * name is looked up by a pattern of its lower-case letters and digits, with those of its parents
 * before it.
 */
final class CalibrationEntries {
  private static final int DEEPEST = 6;

  record Entry(String name, String text) {
    String key() {
      return CalibrationEntries.key(name);
    }
  }

  private final Map<String, Entry> entries = new TreeMap<>();

  /** The names of the entries that were read, and of those that hold null. */
  private final Set<String> used = new HashSet<>();

  private final Map<String, String> nulls = new TreeMap<>();

  private CalibrationEntries() {}

  static CalibrationEntries parse(Path file, String text) {
    CalibrationEntries parsed = new CalibrationEntries();
    if (text.stripLeading().startsWith("<")) {
      parsed.add("", xml(file, text), 0);
    } else {
      if (text.stripLeading().startsWith("{")) {
        // For its more exact complaints.
        LocatedJson.parse(text, file, 1);
      }
      parsed.add("", yaml(file, text), 0);
    }
    return parsed;
  }

  private static Object yaml(Path file, String text) {
    // OpenCV's directive, tags and colons with no space after them are not standard YAML.
    String standard =
        text.replaceAll("(?m)^%YAML.*|!!opencv-[\\w-]+", "")
            .replaceAll("(?m)^( *\\w+):(?=[\\[\\d-])", "$1: ")
            .replace('\t', ' ');
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(4);
    options.setAllowDuplicateKeys(false);
    try {
      Iterator<Object> documents =
          new Yaml(new SafeConstructor(options)).loadAll(standard).iterator();
      return documents.hasNext() ? Objects.requireNonNullElse(documents.next(), "") : "";
    } catch (MarkedYAMLException e) {
      throw new InputException(
          file + ", line " + (e.getProblemMark().getLine() + 1),
          "not valid YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw new InputException(file, "not valid YAML: " + e.getMessage());
    }
  }

  private static Object xml(Path file, String text) {
    try {
      return content(Xml.parse(text));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static Object content(Xml element) {
    Map<String, Object> children = new LinkedHashMap<>();
    element.children().forEach(child -> children.put(child.name(), content(child)));
    return children.isEmpty() ? element.text() : children;
  }

  private void add(String name, @Nullable Object value, int depth) {
    if (value instanceof Map<?, ?> map && depth < DEEPEST) {
      // A matrix is its data; its shape follows from their number.
      if (map.containsKey("data") && depth > 0) {
        add(name, map.get("data"), depth + 1);
      } else {
        map.forEach(
            (key, child) -> add((name.isEmpty() ? "" : name + ".") + key, child, depth + 1));
      }
    } else if (value == null) {
      nulls.put(key(name), name);
    } else {
      entries.put(key(name), new Entry(name, flat(value, depth).strip()));
    }
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** Refuses a null under any of some names. */
  void requireNoNull(String pattern) {
    nulls.forEach(
        (key, name) -> {
          if (key.matches(pattern)) {
            throw new IllegalArgumentException(name + " is null; expected its value");
          }
        });
  }

  /** The entries that nothing has read. */
  List<Entry> unused() {
    return entries.values().stream().filter(entry -> !used.contains(entry.name())).toList();
  }

  private Optional<Entry> take(String pattern) {
    Optional<Entry> entry = find(pattern);
    entry.ifPresent(found -> used.add(found.name()));
    return entry;
  }

  private static String flat(@Nullable Object value, int depth) {
    if (value instanceof List<?> list && depth < DEEPEST) {
      return list.stream().map(item -> flat(item, depth + 1)).collect(Collectors.joining(" "));
    }
    return value instanceof Map<?, ?> || value instanceof Collection<?>
        ? "..."
        : String.valueOf(value);
  }

  private Optional<Entry> find(String pattern) {
    Pattern wanted = Pattern.compile(pattern);
    return entries.entrySet().stream()
        .filter(entry -> wanted.matcher(entry.getKey()).matches())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  boolean has(String pattern) {
    return find(pattern).isPresent();
  }

  /** In lower case; empty if there is none. */
  String word(String pattern) {
    return take(pattern)
        .map(entry -> entry.text().replace("\"", "").toLowerCase(Locale.ROOT))
        .orElse("");
  }

  /**
   * The numbers of a list or a matrix, row by row. If counts are given, it must have one of them.
   */
  Optional<double[]> numbers(String pattern, int... counts) {
    return take(pattern)
        .map(
            entry -> {
              double[] values =
                  Stream.of(entry.text().split("[\\s,]+"))
                      .filter(word -> !word.isEmpty())
                      .mapToDouble(word -> number(entry, word))
                      .toArray();
              if (counts.length > 0
                  && IntStream.of(counts).noneMatch(count -> count == values.length)) {
                throw new IllegalArgumentException(
                    entry.name()
                        + " has "
                        + Text.count(values.length, "number")
                        + "; expected "
                        + counts[0]);
              }
              return values;
            });
  }

  Optional<Double> number(String pattern) {
    return numbers(pattern, 1).map(values -> values[0]);
  }

  private static double number(Entry entry, String word) {
    if (!word.matches(CahvorFormat.NUMBER) || !Double.isFinite(Double.parseDouble(word))) {
      throw new IllegalArgumentException(
          entry.name() + " holds " + Text.quote(word) + "; expected a number");
    }
    return Double.parseDouble(word);
  }
}
