package org.shadownav.report.figure;

import com.samskivert.mustache.Escapers;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;

/** An SVG figure under construction. Every value is escaped, except numbers and other markup. */
public final class Markup {
  private final StringBuilder text = new StringBuilder();

  /** Appends a template in the form of {@link String#format}. */
  public Markup add(String template, Object... values) {
    text.append(
            Text.format(
                template,
                Stream.of(values)
                    .map(
                        value ->
                            value instanceof Number || value instanceof Markup
                                ? value
                                : escape(value.toString()))
                    .toArray()))
        .append('\n');
    return this;
  }

  /** Text as it must be written in an element or in a quoted attribute, where "=" is safe. */
  public static String escape(String text) {
    return Escapers.HTML.escape(text).replace("&#x3D;", "=");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
