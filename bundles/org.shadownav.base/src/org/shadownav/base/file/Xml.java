package org.shadownav.base.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML document. Names lose their prefixes, and no entity is ever loaded. */
public final class Xml {
  private static final int DEEPEST = 100;
  private static final int MOST_PARTS = 1_000_000;
  private final String name;
  private final int line;
  private final Map<String, String> attributes;
  private final List<Xml> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder(0);

  private Xml(String name, int line, Map<String, String> attributes) {
    this.name = name;
    this.line = line;
    this.attributes = attributes;
  }

  /** The root of a document. */
  public static Xml parse(String text) throws IOException {
    Builder builder = new Builder();
    String document = text.stripLeading();
    builder.linesBefore =
        (int)
            text.substring(0, text.length() - document.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(document)), builder);
      return builder.open.element().children.get(0);
    } catch (SAXException e) {
      String cause = String.valueOf(e.getMessage());
      throw new IOException(
          (e instanceof SAXParseException at
                  ? "line " + (builder.linesBefore + at.getLineNumber()) + ": "
                  : "")
              + (cause.contains("DOCTYPE")
                  ? "XML with a DOCTYPE is not read, as that could load other files; remove it"
                  : "not valid XML: " + cause),
          e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class Builder extends DefaultHandler {
    private final Deque<Xml> open = new ArrayDeque<>(List.of(new Xml("", 0, Map.of())));
    private Optional<Locator> locator = Optional.empty();
    private int linesBefore;
    private int parts;

    @Override
    public void setDocumentLocator(@Nullable Locator given) {
      locator = Optional.ofNullable(given);
    }

    @Override
    public void startElement(
        @Nullable String uri,
        @Nullable String local,
        @Nullable String qualified,
        @Nullable Attributes given)
        throws SAXException {
      Attributes all = Objects.requireNonNull(given);
      parts += 1 + all.getLength();
      if (open.size() > DEEPEST || parts > MOST_PARTS) {
        throw new SAXException(
            "it passes the limit of "
                + MOST_PARTS
                + " elements and attributes, nested "
                + DEEPEST
                + " deep");
      }
      Map<String, String> attributes = new HashMap<>();
      IntStream.range(0, all.getLength())
          .forEach(i -> attributes.put(all.getQName(i), all.getValue(i)));
      String name = String.valueOf(qualified);
      Xml element =
          new Xml(
              name.substring(name.indexOf(':') + 1),
              linesBefore + locator.map(Locator::getLineNumber).orElse(0),
              Map.copyOf(attributes));
      open.element().children.add(element);
      open.push(element);
    }

    @Override
    public void endElement(
        @Nullable String uri, @Nullable String local, @Nullable String qualified) {
      open.pop();
    }

    @Override
    public void characters(char @Nullable [] characters, int start, int length) {
      open.element().text.append(characters, start, length);
    }
  }

  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  /** The text directly inside it, without space at the ends. */
  public String text() {
    return text.toString().strip();
  }

  /** An attribute; empty text if it is missing. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public List<Xml> children() {
    return Collections.unmodifiableList(children);
  }

  /** The outermost elements inside this one that have one of some names, in any letter case. */
  public List<Xml> all(String... names) {
    List<Xml> found = new ArrayList<>();
    for (Xml child : children) {
      found.addAll(
          Stream.of(names).anyMatch(child.name::equalsIgnoreCase)
              ? List.of(child)
              : child.all(names));
    }
    return found;
  }

  /** The first of those. */
  public Optional<Xml> find(String... names) {
    return all(names).stream().findFirst();
  }

  /** As {@link #find}, for an element that must be there. */
  public Xml get(String wanted) throws IOException {
    return find(wanted)
        .orElseThrow(() -> new IOException("line " + line + ": " + name + " has no " + wanted));
  }

  /** The text of the first element of a name; empty text if there is none. */
  public String text(String wanted) {
    return find(wanted).map(Xml::text).orElse("");
  }

  /** Text as it must be written to stay text. What XML cannot hold becomes a space. */
  public static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
