package org.shadownav.report.chart;

import java.util.List;

/**
 * How a mark looks.
 *
 * @param width of a line, in pixels
 * @param dashes pixels on and off; empty for a solid line
 * @param name what the legend calls it; empty to leave it out
 */
public record Style(int colour, double opacity, double width, List<Integer> dashes, String name) {
  public static Style line(int colour, double width) {
    return new Style(colour, 1, width, List.of(), "");
  }

  public static Style fill(int colour, double opacity) {
    return new Style(colour, opacity, 1, List.of(), "");
  }

  public Style dashed() {
    return new Style(colour, opacity, width, List.of(6, 3), name);
  }

  public Style dotted() {
    return new Style(colour, opacity, width, List.of(2, 3), name);
  }

  public Style named(String key) {
    return new Style(colour, opacity, width, dashes, key);
  }
}
