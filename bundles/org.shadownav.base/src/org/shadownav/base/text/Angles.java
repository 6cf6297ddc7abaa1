package org.shadownav.base.text;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Angles as people write them: {@code -89.5}, {@code 89,5° S} or {@code 89°30'00"S}. */
public final class Angles {
  private static final String NUMBER = "(\\d+(?:\\.\\d*)?)";
  private static final String SIDE = "(north|south|east|west|[nsew])?";
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)"
              + SIDE
              + "\\h*([-+])?"
              + NUMBER
              + "(?:(?:\\h*(?:°|degrees?|deg|d|:)\\h*|\\h+)(?:"
              + NUMBER
              + "(?:(?:\\h*[':m]\\h*|\\h+)(?:"
              + NUMBER
              + "\\h*(?:\"|'')?)?)?)?)?\\h*"
              + SIDE);
  private static final int LONGEST = 60;

  private Angles() {}

  /** Degrees to the north or the east; empty for anything else, such as a longitude with an S. */
  public static OptionalDouble read(String given, boolean latitude) {
    OptionalDouble plain = Text.number(given.replace(',', '.'));
    Matcher parts = FORM.matcher(plain.isPresent() || given.length() > LONGEST ? "" : tidy(given));
    if (!parts.matches()) {
      return plain;
    }
    String before = Objects.requireNonNullElse(parts.group(1), "");
    String after = Objects.requireNonNullElse(parts.group(6), "");
    String side = (before + after).toLowerCase(Locale.ROOT);
    boolean minus = "-".equals(parts.group(2));
    boolean reversed = side.matches("[sw].*");
    double minutes = part(parts, 4);
    double seconds = part(parts, 5);
    if (!side.matches(latitude ? "|n|s|north|south" : "|e|w|east|west")
        || minus && reversed
        || Math.max(minutes, seconds) >= 60
        // Only the last part of an angle may have decimals.
        || parts.group(4) != null && part(parts, 3) % 1 != 0
        || parts.group(5) != null && minutes % 1 != 0) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        (minus || reversed ? -1 : 1) * (part(parts, 3) + minutes / 60 + seconds / 3600));
  }

  private static double part(Matcher parts, int group) {
    return Double.parseDouble(Objects.requireNonNullElse(parts.group(group), "0"));
  }

  private static String tidy(String text) {
    return text.strip()
        .replace(',', '.')
        .replaceAll("[−–]", "-")
        .replaceAll("[º˚]", "°")
        .replaceAll("[′’]", "'")
        .replaceAll("[″”]", "\"");
  }

  /** Whether an angle names its own side, such as S. */
  public static boolean hasSide(String text) {
    return text.matches("(?is)[nsew].*|.*([nsew]|th|st)") && !text.matches("(?is).*degrees?");
  }
}
