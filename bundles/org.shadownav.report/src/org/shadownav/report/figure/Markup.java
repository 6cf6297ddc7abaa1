package org.shadownav.report.figure;

import java.util.List;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;

/** HTML or SVG under construction. Values are escaped; only templates and other markup are not. */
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

  /** Appends a table whose first row is its header. */
  public Markup table(List<List<String>> rows) {
    add("<table class=\"plain\">");
    for (List<String> row : rows) {
      add("<tr>");
      row.forEach(cell -> add(row == rows.get(0) ? "<th>%s</th>" : "<td>%s</td>", cell));
      add("</tr>");
    }
    return add("</table>");
  }

  private static String escape(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
