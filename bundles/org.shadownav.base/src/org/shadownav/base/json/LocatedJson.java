package org.shadownav.base.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.jr.stree.JacksonJrsTreeCodec;
import com.fasterxml.jackson.jr.stree.JrsBoolean;
import com.fasterxml.jackson.jr.stree.JrsNull;
import com.fasterxml.jackson.jr.stree.JrsNumber;
import com.fasterxml.jackson.jr.stree.JrsString;
import com.fasterxml.jackson.jr.stree.JrsValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.InputException;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.Text;

/** A node of Jackson's tree with its file, line and name, so that every error gives them. */
public final class LocatedJson {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // Python writes NaN for what is missing. It is refused only where a number is needed.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();
  private static final int LONGEST_NAME = 40;

  private final JrsValue node;
  private final LineRecorder lines;
  private final int number;
  private final @Nullable LocatedJson list;

  /** The node's key in its object, or its index in {@link #list}. */
  private final Object key;

  private LocatedJson(
      JrsValue node, LineRecorder lines, int number, @Nullable LocatedJson list, Object key) {
    this.node = node;
    this.lines = lines;
    this.number = number;
    this.list = list;
    this.key = key;
  }

  /** Reads a file that holds one value. */
  public static LocatedJson read(Path file) {
    return parse(TextFile.read(file), file, 1);
  }

  /** Parses text that begins at some line of its source. */
  public static LocatedJson parse(String text, Object source, int firstLine) {
    try (LineRecorder parser = new LineRecorder(JSON.createParser(text), source, firstLine)) {
      JrsValue root =
          parser.nextToken() == null
              ? JrsNull.instance()
              : new JacksonJrsTreeCodec().readTree(parser);
      if (parser.nextToken() != null) {
        int line = firstLine - 1 + parser.currentTokenLocation().getLineNr();
        throw new InputException(source + ", line " + line, "more text follows the JSON value");
      }
      return new LocatedJson(root, parser, 0, null, "the content");
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      int line = firstLine + (location == null ? 0 : location.getLineNr() - 1);
      String cause =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")
              ? "it is cut short"
              : e.getOriginalMessage()
                  .replaceAll(
                      "(?s)(: was expecting|: expected|: enable|: maybe| \\(for |\n"
                          + ").*| \\(code \\d+\\)",
                      "");
      throw new InputException(source + ", line " + line, "not valid JSON: " + cause);
    } catch (IOException e) {
      throw InputException.of(source, e);
    }
  }

  /** The names of an object's members. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    node.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  /** The members of an object, in the file's order. */
  public Map<String, LocatedJson> members() {
    if (!node.isObject()) {
      throw expected("an object");
    }
    Map<String, LocatedJson> members = new LinkedHashMap<>();
    int next = number + 1;
    for (Iterator<String> keys = node.fieldNames(); keys.hasNext(); next = lines.after(next)) {
      String name = keys.next();
      members.put(name, new LocatedJson(node.get(name), lines, next, null, name));
    }
    return members;
  }

  /** A member that may be missing or null. */
  public Optional<LocatedJson> find(String key) {
    if (node.isObject() && node.get(key) == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(members().get(key)).filter(member -> !member.isNull());
  }

  public boolean isNull() {
    return node.isNull();
  }

  /** A member that must be there. */
  public LocatedJson get(String key) {
    return find(key).orElseThrow(() -> error(Text.quote(key) + " is missing"));
  }

  /** Refuses members other than these, which are most likely misspelt. */
  public LocatedJson allowOnly(String... keys) {
    members()
        .forEach(
            (key, member) -> {
              if (!List.of(keys).contains(key)) {
                throw member.error(
                    Text.quote(key) + " is unknown here; expected " + String.join(", ", keys));
              }
            });
    return this;
  }

  /** The items of an array. */
  public List<LocatedJson> items() {
    if (!node.isArray()) {
      throw expected("a list");
    }
    List<LocatedJson> items = new ArrayList<>(node.size());
    for (int next = number + 1; items.size() < node.size(); next = lines.after(next)) {
      items.add(new LocatedJson(node.get(items.size()), lines, next, this, items.size()));
    }
    return items;
  }

  /** A finite number. */
  public double number() {
    if (node instanceof JrsNumber given && Double.isFinite(given.getValue().doubleValue())) {
      return given.getValue().doubleValue();
    }
    throw expected("a number");
  }

  /** A string. */
  public String text() {
    if (node instanceof JrsString) {
      return node.asText();
    }
    throw expected("text");
  }

  /** A String, Boolean or Number. */
  public Object scalar() {
    if (node instanceof JrsBoolean flag) {
      return flag.booleanValue();
    }
    if (node instanceof JrsNumber given
        && !(given.getValue() instanceof Double real && !Double.isFinite(real))) {
      return given.getValue();
    }
    if (node instanceof JrsString) {
      return node.asText();
    }
    throw expected("a number, text, true or false");
  }

  /** A string, a number or a flag as text; empty for anything else. */
  public String plain() {
    return node instanceof JrsString || node instanceof JrsBoolean || node.isNumber()
        ? node.asText()
        : "";
  }

  /** Refuses a document of another format, or of a version that this release does not know. */
  public void requireFormat(String format, int newestVersion) {
    if (find("format").filter(given -> format.equals(given.plain())).isEmpty()) {
      throw error("expected \"format\": \"" + format + "\"");
    }
    LocatedJson version = get("version");
    if (version.number() > newestVersion) {
      throw version.error(
          "format version "
              + version.plain()
              + " is from a newer ShadowNav Planner; this one reads up to "
              + newestVersion);
    }
    if (version.number() < 1 || version.number() != Math.rint(version.number())) {
      throw version.expected("a whole number from 1");
    }
  }

  /** The file and line. */
  public String place() {
    return lines.place(number);
  }

  /** An error about this value. */
  public InputException error(String cause) {
    return new InputException(place(), cause);
  }

  /** An error that says what this value is, and what it should be. */
  public InputException expected(String what) {
    String found = node.isNull() ? "null" : node.asText();
    if (node.isObject()) {
      found = "an object";
    } else if (node.isArray()) {
      found = "a list of " + node.size();
    } else if (node instanceof JrsString) {
      found = Text.quote(found);
    }
    return error(name() + " is " + found + "; expected " + what);
  }

  private String name() {
    LocatedJson outer = list;
    if (outer == null) {
      return key.toString();
    }
    String name = outer.name();
    return (name.length() > LONGEST_NAME ? "" : name) + "[" + key + "]";
  }
}
