package org.shadownav.base.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.InputException;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.Text;

/** A value in a JSON document that knows its file and line, so that every error names them. */
public final class JsonValue {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // Python writes NaN for what is missing. It is refused only where a number is needed.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();
  private static final int LONGEST_NAME = 40;
  private static final int DEEPEST = 100;
  private static final int MOST_VALUES = 1_500_000;

  private final Object source;
  private final int line;

  private final Name name;

  private final @Nullable Object value;

  private record Members(Map<String, JsonValue> byName) {}

  private record Items(List<JsonValue> values) {}

  /** What a value is called in an error. Few are ever spelt out. */
  private sealed interface Name {
    String text();
  }

  private record Key(String text) implements Name {}

  private record Index(Name list, int index) implements Name {
    @Override
    public String text() {
      String outer = list.text();
      return (outer.length() > LONGEST_NAME ? "" : outer) + "[" + index + "]";
    }
  }

  private JsonValue(Object source, int line, Name name, @Nullable Object value) {
    this.source = source;
    this.line = line;
    this.name = name;
    this.value = value;
  }

  /** Reads a file that holds one value. */
  public static JsonValue read(Path file) {
    return parse(TextFile.read(file), file, 1);
  }

  /** Parses text that begins at some line of its source. */
  public static JsonValue parse(String text, Object source, int firstLine) {
    try (JsonParser parser = JSON.createParser(text)) {
      parser.nextToken();
      JsonValue root =
          parse(parser, source, firstLine - 1, new Key("the content"), new AtomicInteger());
      if (parser.nextToken() != null) {
        int line = firstLine - 1 + parser.currentTokenLocation().getLineNr();
        throw new InputException(source + ", line " + line, "more text follows the JSON value");
      }
      return root;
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

  private static JsonValue parse(
      JsonParser parser, Object source, int linesBefore, Name name, AtomicInteger count)
      throws IOException {
    int line = linesBefore + parser.currentTokenLocation().getLineNr();
    if (count.incrementAndGet() > MOST_VALUES
        || parser.getParsingContext().getNestingDepth() > DEEPEST) {
      throw new InputException(
          source + ", line " + line,
          "the JSON passes the limit of " + MOST_VALUES + " values, nested " + DEEPEST + " deep");
    }
    JsonToken token = parser.currentToken();
    Object value = null;
    if (token == JsonToken.START_OBJECT) {
      Map<String, JsonValue> members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        members.put(key, parse(parser, source, linesBefore, new Key(key), count));
      }
      value = new Members(Collections.unmodifiableMap(members));
    } else if (token == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(parse(parser, source, linesBefore, new Index(name, items.size()), count));
      }
      value = new Items(List.copyOf(items));
    } else if (token == JsonToken.VALUE_STRING) {
      value = parser.getText();
    } else if (token != null && token.isBoolean()) {
      value = parser.getBooleanValue();
    } else if (token != null && token.isNumeric()) {
      value = parser.getNumberValue();
    }
    return new JsonValue(source, line, name, value);
  }

  /** The members of an object, in the file's order. */
  public Map<String, JsonValue> members() {
    if (value instanceof Members members) {
      return members.byName();
    }
    throw expected("an object");
  }

  /** A member that may be missing or null. */
  public Optional<JsonValue> find(String key) {
    return Optional.ofNullable(members().get(key)).filter(member -> member.value != null);
  }

  /** A member that must be there. */
  public JsonValue get(String key) {
    return find(key).orElseThrow(() -> error(Text.quote(key) + " is missing"));
  }

  /** Refuses members other than these, which are most likely misspelt. */
  public JsonValue allowOnly(String... keys) {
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
  public List<JsonValue> items() {
    if (value instanceof Items items) {
      return items.values();
    }
    throw expected("a list");
  }

  /** A finite number. */
  public double number() {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw expected("a number");
  }

  /** A string. */
  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("text");
  }

  /** A String, Boolean or Number. */
  public Object scalar() {
    Object scalar = value;
    if (scalar == null
        || scalar instanceof Members
        || scalar instanceof Items
        || scalar instanceof Double number && !Double.isFinite(number)) {
      throw expected("a number, text, true or false");
    }
    return scalar;
  }

  /** A string or a number as text; empty for anything else. */
  public String plain() {
    return value instanceof String || value instanceof Number ? String.valueOf(value) : "";
  }

  /** Refuses a document of another format, or of a version that this release does not know. */
  public void requireFormat(String format, int newestVersion) {
    if (find("format").filter(given -> format.equals(given.value)).isEmpty()) {
      throw error("expected \"format\": \"" + format + "\"");
    }
    JsonValue version = get("version");
    if (version.number() > newestVersion) {
      throw version.error(
          "format version "
              + version.value
              + " is from a newer ShadowNav Planner; this one reads up to "
              + newestVersion);
    }
    if (version.number() < 1 || version.number() != Math.rint(version.number())) {
      throw version.expected("a whole number from 1");
    }
  }

  /** The file and line. */
  public String place() {
    return source + ", line " + line;
  }

  /** An error about this value. */
  public InputException error(String cause) {
    return new InputException(place(), cause);
  }

  /** An error that says what this value is, and what it should be. */
  public InputException expected(String what) {
    String found = String.valueOf(value);
    if (value instanceof Members) {
      found = "an object";
    } else if (value instanceof Items items) {
      found = "a list of " + items.values().size();
    } else if (value instanceof String text) {
      found = Text.quote(text);
    }
    return error(name.text() + " is " + found + "; expected " + what);
  }
}
