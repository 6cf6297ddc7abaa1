package org.shadownav.base.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shadownav.base.text.DecimalMark;
import org.shadownav.base.text.Text;

/** A quantity that people write with one of several units, or with none. */
public enum Quantity {
  /** In hours. */
  TIME(
      "a time, such as 12, 12 h, 90 min or 1:30",
      Map.of(
          "h|hrs?|hours?|hh?mm(?:ss)?",
          1.0,
          "mins?|minutes?",
          1 / 60.0,
          "s|secs?|seconds?",
          1 / 3600.0,
          "ms|msecs?|milliseconds?",
          1e-3 / 3600,
          "us|μs|usecs?|microseconds?",
          1e-6 / 3600,
          "ns|nsecs?|nanoseconds?",
          1e-9 / 3600,
          "d|days?",
          24.0)),
  /** In watts. */
  POWER("a power, such as 150, 150 W or 0.15 kW", Map.of("w|watts?", 1.0, "kw|kilowatts?", 1e3));

  private static final Pattern TERM =
      Pattern.compile("\\G\\h*([\\d.,]{1,30})\\h*(\\p{L}{1,10})\\h*");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<days>\\d{1,4}) days?,?"
              + " )?(?<first>\\d{1,5}):(?<next>[0-5]\\d)(?::(?<seconds>[0-5]\\d))?");

  private final String expected;

  /** The size of each unit, by a regular expression for its names. */
  private final Map<String, Double> units;

  Quantity(String expected, Map<String, Double> units) {
    this.expected = expected;
    this.units = units;
  }

  /** What a message says was expected. */
  public String expected() {
    return expected;
  }

  /** All the names of its units, as a regular expression. */
  String names() {
    return String.join("|", new TreeSet<>(units.keySet()));
  }

  /** The size of a unit, if it is one of this quantity's. */
  OptionalDouble sizeOf(String unit) {
    return units.entrySet().stream()
        .filter(known -> unit.toLowerCase(Locale.ROOT).matches(known.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findFirst();
  }

  /** Reads a number, or a sum of numbers with their units such as "1 h 30 min". */
  public OptionalDouble read(String text) {
    return read(text.strip(), 1, DecimalMark.POINT);
  }

  /** The same, given the size of the unit in which a bare number or a clock's first field is. */
  OptionalDouble read(String text, double assumed, DecimalMark marks) {
    Matcher clock = CLOCK.matcher(text);
    if (this == TIME && clock.matches()) {
      ToIntFunction<String> part =
          name -> Integer.parseInt(Objects.requireNonNullElse(clock.group(name), "0"));
      double value =
          24 * part.applyAsInt("days")
              + part.applyAsInt("first")
              + part.applyAsInt("next") / 60.0
              + part.applyAsInt("seconds") / 3600.0;
      boolean whole = clock.group("days") != null || clock.group("seconds") != null;
      return OptionalDouble.of(whole ? value : value * Math.min(1, assumed));
    }
    Matcher term = TERM.matcher(text);
    double sum = 0;
    int end = 0;
    while (term.find()) {
      sum += number(term.group(1), marks) * sizeOf(term.group(2)).orElse(Double.NaN);
      end = term.end();
    }
    double value = end == 0 ? number(text, marks) * assumed : sum;
    return Double.isFinite(value) && (end == 0 || end == text.length())
        ? OptionalDouble.of(Text.round(value, 9))
        : OptionalDouble.empty();
  }

  private static double number(String text, DecimalMark marks) {
    return marks.isAmbiguous(text) ? Double.NaN : marks.read(text).orElse(Double.NaN);
  }
}
