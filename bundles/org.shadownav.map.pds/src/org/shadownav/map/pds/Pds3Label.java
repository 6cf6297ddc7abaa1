package org.shadownav.map.pds;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shadownav.raster.SampleType;

/** An object of a PDS3 label: its keywords, and the objects inside it. */
final class Pds3Label {
  static final int MOST_BYTES = 1 << 20;
  private static final int DEEPEST = 20;
  private static final Pattern TOKEN =
      Pattern.compile(
          "/\\*[^\\r"
              + "\\n"
              + "]*?(?:\\*/|(?=[\\r"
              + "\\n"
              + "])|\\z)|\"[^\"]*+\"|'[^'\\r"
              + "\\n"
              + "]*+'|<[^<>\\r"
              + "\\n"
              + "]*+>|[=(){}]|(?:[^\\s=(){},<\"/]++|/(?!\\*)){1,100}+");
  private static final Pattern RADIX = Pattern.compile("(2|8|16)#(\\p{XDigit}+)#");

  private final String name;
  private final Map<String, List<String>> keywords = new HashMap<>();
  private final List<Pds3Label> objects = new ArrayList<>();

  private Pds3Label(String name) {
    this.name = name;
  }

  /** Reads up to END, after which an attached label has its image. */
  static Pds3Label parse(String text) throws IOException {
    Deque<String> tokens = new ArrayDeque<>();
    Matcher matcher = TOKEN.matcher(text);
    while (matcher.find() && !matcher.group().equalsIgnoreCase("END")) {
      if (!matcher.group().startsWith("/*")) {
        tokens.add(matcher.group());
      }
    }
    Deque<Pds3Label> open = new ArrayDeque<>(List.of(new Pds3Label("the label")));
    while (!tokens.isEmpty()) {
      String key = tokens.remove().toUpperCase(Locale.ROOT);
      List<String> value = "=".equals(tokens.peek()) ? value(tokens) : List.of();
      if (key.matches("END_(OBJECT|GROUP)") && open.size() > 1) {
        open.pop();
      } else if (key.matches("(BEGIN_)?(OBJECT|GROUP)") && !value.isEmpty()) {
        Pds3Label inner = new Pds3Label(value.get(0).toUpperCase(Locale.ROOT));
        open.element().objects.add(inner);
        open.push(inner);
      } else if (!value.isEmpty()) {
        open.element().keywords.putIfAbsent(key, value);
      }
      if (open.size() > DEEPEST) {
        throw new IOException(
            "the label's objects are nested over the limit of " + DEEPEST + " deep");
      }
    }
    if (open.size() > 1) {
      throw new IOException(
          "the label is cut short, or over "
              + (MOST_BYTES >> 20)
              + " MB: "
              + open.element().name
              + " does not end");
    }
    return open.element();
  }

  /** The items after an equals sign, without quotes, each followed by its unit if it has one. */
  private static List<String> value(Deque<String> tokens) {
    tokens.remove();
    List<String> items = new ArrayList<>();
    int depth = 0;
    while (!tokens.isEmpty()) {
      String token = tokens.remove();
      if (token.matches("[({]")) {
        depth++;
      } else if (token.matches("[)}]")) {
        depth--;
      } else {
        items.add(token.replaceAll("^[\"']|[\"']$", "").strip());
      }
      if (depth <= 0 && !String.valueOf(tokens.peek()).startsWith("<")) {
        break;
      }
    }
    return items;
  }

  /** This object or the first inside it for which something holds. */
  Optional<Pds3Label> find(Predicate<Pds3Label> test) {
    return test.test(this)
        ? Optional.of(this)
        : objects.stream().flatMap(inner -> inner.find(test).stream()).findFirst();
  }

  Optional<Pds3Label> object(String wanted) {
    return find(inner -> inner.name.equals(wanted));
  }

  boolean has(String key) {
    return !text(key).matches("|N/A|UNK|NULL|NONE");
  }

  List<String> items(String key) {
    return keywords.getOrDefault(key, List.of());
  }

  /** A keyword's first item in capitals; empty if it is missing. */
  String text(String key) {
    return items(key).isEmpty() ? "" : items(key).get(0).toUpperCase(Locale.ROOT);
  }

  /** The unit that a keyword's value ends with, in small letters; empty if it has none. */
  String unit(String key) {
    return items(key).stream()
        .filter(item -> item.startsWith("<"))
        .map(item -> item.replaceAll("[<>\\s]", "").toLowerCase(Locale.ROOT))
        .findFirst()
        .orElse("");
  }

  double number(String key) throws IOException {
    if (!has(key)) {
      throw new IOException(name + " has no " + key);
    }
    try {
      return new BigDecimal(text(key)).doubleValue();
    } catch (NumberFormatException e) {
      throw new IOException(key + " is \"" + text(key) + "\"; expected a number", e);
    }
  }

  double number(String key, double fallback) throws IOException {
    return has(key) ? number(key) : fallback;
  }

  /** A special value of the samples, which may be given by its bits; NaN if there is none. */
  double sample(String key, SampleType type) throws IOException {
    Matcher bits = RADIX.matcher(text(key));
    try {
      return bits.matches()
          ? type.ofBits(Long.parseUnsignedLong(bits.group(2), Integer.parseInt(bits.group(1))))
          : type.narrow(number(key, Double.NaN));
    } catch (NumberFormatException e) {
      throw new IOException(key + " is \"" + text(key) + "\"; expected a number", e);
    }
  }
}
