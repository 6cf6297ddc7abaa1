package org.shadownav.base.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shadownav.api.Place;

/** Numbers and lists in words, the same in every locale. */
public final class Text {
  private static final int MOST_NAMED = 20;

  private static final Pattern USUAL = Pattern.compile("[-.0-9]++");

  private Text() {}

  /** As {@link String#format}, with a decimal point everywhere. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** A number with no exponent and no trailing zeros. */
  public static String plain(double value) {
    String digits = NumberOutput.toString(value, true);
    boolean isPlain = Double.isFinite(value) && digits.indexOf('E') < 0 && !digits.endsWith("0");
    return isPlain ? digits : new BigDecimal(digits).stripTrailingZeros().toPlainString();
  }

  /** As {@link #plain(double)}, with at most so many decimals. */
  public static String plain(double value, int decimals) {
    return plain(round(value, decimals));
  }

  /** A number rounded to so many decimals. */
  public static double round(double value, int decimals) {
    double power = Math.pow(10, decimals);
    return Double.isInfinite(value * power) ? value : Math.rint(value * power) / power + 0.0;
  }

  /** A length along the ground: "640 m" or "2.14 km". */
  public static String distance(double metres) {
    return metres < 999.5 ? format("%.0f m", metres) : format("%.2f km", metres / 1000);
  }

  /** A share as "97%". Only all is 100%, and only none is 0%. */
  public static String percent(double share) {
    long percent = Math.round(100 * share);
    if (percent == 100 && share < 1) {
      return ">99%";
    }
    return percent == 0 && share > 0 ? "<1%" : percent + "%";
  }

  /** A time as "45 min" or "4 h 05 min". */
  public static String duration(double seconds) {
    long minutes = Math.round(seconds / 60);
    return minutes < 60 ? minutes + " min" : format("%d h %02d min", minutes / 60, minutes % 60);
  }

  /** A place as "84.81390° S, 126.31647° E", with the longitude from 0 to 360. */
  public static String place(Place place) {
    double east = round(place.longitude(), 5);
    return format(
        "%.5f° %s, %.5f° E",
        Math.abs(place.latitude()), place.latitude() < 0 ? "S" : "N", east < 0 ? east + 360 : east);
  }

  /** "1 run" or "25 runs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The user's text in quotes for a message, on one line and cut short if it is long. */
  public static String quote(String text) {
    return "\"" + cut(text, 80) + "\"";
  }

  /** The user's text on one line, cut short to so many characters if it is longer. */
  public static String cut(String text, int most) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    return line.codePointCount(0, line.length()) > most
        ? line.substring(0, line.offsetByCodePoints(0, most - 3)) + "..."
        : line;
  }

  /** A setting's value as "1.5 m" or "20°". */
  public static String withUnit(Object value, String unit) {
    String text = value instanceof Double number ? plain(number) : value.toString();
    return unit.isEmpty() || unit.equals("°") ? text + unit : text + " " + unit;
  }

  /**
   * Reads "LAT,LON", also as "89.5°S, 130°E".
   *
   * @throws IllegalArgumentException if it is no place
   */
  public static Place parsePlace(String text) {
    String[] parts = text.split(",", -1);
    if (text.contains(";")) {
      parts = text.split(";", -1);
    } else if (parts.length == 1) {
      parts = text.strip().split("(?<=[NSns])\\s+|(?<=[\\d°])\\s+(?=[-+−\\d])", -1);
    }
    OptionalDouble latitude = Angles.read(parts[0], true);
    OptionalDouble longitude = Angles.read(parts[parts.length - 1], false);
    if (parts.length != 2 || latitude.isEmpty() || longitude.isEmpty()) {
      throw new IllegalArgumentException(
          "the place is " + quote(text) + "; expected LAT,LON in degrees, such as -89.5,130");
    }
    return new Place(latitude.orElseThrow(), longitude.orElseThrow());
  }

  /** Reads a decimal number; empty for anything else, "NaN" and "1f" included. */
  public static OptionalDouble number(String text) {
    if (text.length() > 1000) {
      return OptionalDouble.empty();
    }
    try {
      String digits = text.strip().replace('−', '-');
      // The fast parser would also take Java's suffixes and hexadecimals, and no other script.
      double number =
          USUAL.matcher(digits).matches()
              ? NumberInput.parseDouble(digits, true) + 0.0
              : new BigDecimal(digits).doubleValue();
      return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** Rows as aligned columns. */
  public static String table(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
        line.append(row.get(i).replace('\n', ' '))
            .append(" ".repeat(width + 2 - row.get(i).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A finite number to so many significant figures, or to a whole number if that has more. */
  public static String significant(double value, int figures) {
    java.math.BigDecimal exact = java.math.BigDecimal.valueOf(value);
    return exact
        .round(new java.math.MathContext(Math.max(figures, exact.precision() - exact.scale())))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** As: {@code f.csv: the columns "a", "b" are not used}. The noun is singular. */
  public static String notUsed(Object place, String noun, Collection<String> names) {
    return place
        + ": the "
        + noun
        + (names.size() == 1 ? " " : "s ")
        + names.stream().limit(MOST_NAMED).map(Text::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "")
        + (names.size() == 1 ? " is" : " are")
        + " not used";
  }
}
