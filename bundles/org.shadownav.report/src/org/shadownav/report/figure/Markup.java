package org.shadownav.report.figure;

import com.samskivert.mustache.Escapers;
import java.util.List;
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

  /** Begins an SVG figure of some size, with a description for screen readers. */
  public static Markup svg(String style, String viewBox, String description) {
    String tag = "<svg class=\"%s\" viewBox=\"%s\" role=\"img\" aria-label=\"%s\">";
    return new Markup().add(tag, style, viewBox, description);
  }

  /** Appends a label whose "start", "middle" or "end" is at a point. */
  public Markup label(double x, double y, String anchor, String label) {
    return add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, label);
  }

  /** Appends a line through points, each as "x,y". */
  public Markup line(String colour, double width, List<String> points) {
    String tag = "<polyline stroke=\"%s\" stroke-width=\"%s\" points=\"%s\"/>";
    return add(tag, colour, width, String.join(" ", points));
  }

  public Markup circle(String style, double x, double y, double radius) {
    return add("<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>", style, x, y, radius);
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
