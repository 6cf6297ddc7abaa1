package org.shadownav.mission.layers;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shadownav.base.text.Text;

/** A bound that a layer's values must keep along a route, as in {@code <110}. */
public record Requirement(boolean upper, boolean orEqual, double bound) {
  private static final Pattern FORM = Pattern.compile("\\s*([<>]=?|[≤≥])\\s*(\\S+)\\s*");

  /** Reads a sign and a number. It complains with an IllegalArgumentException. */
  public static Requirement parse(String text) {
    Matcher parts = FORM.matcher(text);
    OptionalDouble bound = parts.matches() ? Text.number(parts.group(2)) : OptionalDouble.empty();
    if (bound.isEmpty()) {
      throw new IllegalArgumentException(
          Text.quote(text) + " is no requirement; expected < or > and a number, as in <110");
    }
    return new Requirement(
        parts.group(1).matches("<=?|≤"), !parts.group(1).matches("[<>]"), bound.getAsDouble());
  }

  /** An unknown value meets none. Rasters hold floats, so the bound is taken as one. */
  public boolean isMetBy(double value) {
    double narrow = (float) bound;
    return value == narrow ? orEqual : upper ? value < narrow : value > narrow;
  }

  @Override
  public String toString() {
    return (upper ? "<" : ">")
        + (orEqual ? "=" : "")
        + BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
  }
}
