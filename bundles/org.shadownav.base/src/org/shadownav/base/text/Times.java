package org.shadownav.base.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times as text. One with no zone is in UTC, whatever the machine's zone is. */
public final class Times {
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2100;

  /** The ways to write a date that cannot be misread, once commas and ordinals are gone. */
  private static final List<DateTimeFormatter> DATES =
      Stream.of(
              "uuuu-M-d",
              "uuuu-DDD",
              "uuuuMMdd",
              "uuuu-MMM-d",
              "uuuu-MMMM-d",
              "d-MMM-uuuu",
              "d-MMMM-uuuu",
              "MMM-d-uuuu",
              "MMMM-d-uuuu")
          .map(
              pattern ->
                  new DateTimeFormatterBuilder()
                      .parseCaseInsensitive()
                      .appendPattern(pattern)
                      .toFormatter(Locale.US)
                      .withResolverStyle(ResolverStyle.STRICT))
          .toList();

  private static final Pattern PARTS =
      Pattern.compile(
          "(?i)(?<date>.{6,30}?)(?:(?:T|,? +|_)(?<clock>\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?"
              + "|(?<=T)\\d\\d(?:\\d\\d){0,2}) *(?<half>[ap]m)? *(?:Z|UTC?|GMT)?"
              + " *(?<zone>[-+]\\d\\d(?::?\\d\\d)?)?| *(?:Z|UTC?|GMT))?");

  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+");
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)-(\\d\\d?)-(\\d{4})");

  private static final Pattern FRACTION = Pattern.compile(":\\d\\d:\\d\\d[.,](\\d+)");

  private static final Pattern LEAP =
      Pattern.compile("(?<=:\\d\\d:|^\\d{4}|[Tt]\\d{4})60(?![\\d-]\\d-|\\d)");
  private static final DateTimeFormatter BRIEF =
      DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.US).withZone(ZoneOffset.UTC);

  private Times() {}

  /**
   * Reads a date, with or without a time of day.
   *
   * @throws IllegalArgumentException if it is none, is ambiguous, or is out of range
   */
  public static Instant parse(String text) {
    Matcher parts =
        PARTS.matcher(WEEKDAY.matcher(text.replaceAll("\\h+", " ").strip()).replaceFirst(""));
    try {
      if (parts.matches()) {
        LocalDate date = date(parts.group("date"), text);
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
          throw expected(text, "a year from " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        Instant time =
            date.atTime(clock(parts))
                .toInstant(ZoneOffset.of(Objects.requireNonNullElse(parts.group("zone"), "Z")));
        if (isLeap(text) && !time.toString().endsWith("T23:59:59Z")) {
          throw new DateTimeException("a leap second ends a day");
        }
        return time;
      }
    } catch (DateTimeException e) {
      throw expected(text, "a real date and time, such as 2030-01-31T12:00:00Z");
    }
    throw expected(text, "a date and time, such as 2030-01-31T12:00:00Z");
  }

  /** As {@link #parse}, with the fraction of a second. */
  public static Instant parseExactly(String text) {
    if (isLeap(text)) {
      return parse(text).plusMillis(999);
    }
    Matcher fraction = FRACTION.matcher(text);
    return parse(text)
        .plusNanos(
            fraction.find() ? Math.round(1e9 * Double.parseDouble("0." + fraction.group(1))) : 0);
  }

  /** Java has no leap seconds, so one is read as the second before it. */
  private static boolean isLeap(String text) {
    return LEAP.matcher(text).find();
  }

  private static LocalDate date(String words, String text) {
    String plain = words.replaceAll("(?i)(?<=\\d)(st|nd|rd|th)\\b", "").replaceAll("[-/., ]+", "-");
    Matcher numbers = YEAR_LAST.matcher(plain);
    if (numbers.matches()) {
      int first = Integer.parseInt(numbers.group(1));
      int second = Integer.parseInt(numbers.group(2));
      boolean dayFirst = first > 12 || words.contains(".");
      if (!dayFirst && second <= 12 && first != second) {
        throw expected(text, "the year first, as in 2030-01-31, or day and month could be swapped");
      }
      return LocalDate.of(
          Integer.parseInt(numbers.group(3)), dayFirst ? second : first, dayFirst ? first : second);
    }
    DateTimeException failure = new DateTimeException(text);
    for (DateTimeFormatter format : DATES) {
      try {
        return LocalDate.parse(plain, format);
      } catch (DateTimeException e) {
        failure = e;
      }
    }
    throw failure;
  }

  private static LocalTime clock(Matcher parts) {
    String clock =
        LEAP.matcher(Objects.requireNonNullElse(parts.group("clock"), "00")).replaceFirst("59");
    String[] fields = (clock.replaceFirst("[.,].*", "") + ":0:0").split(":|(?<=\\G\\d\\d)(?=\\d)");
    int hour = Integer.parseInt(fields[0]);
    String half = parts.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }
    return LocalTime.of(hour, Integer.parseInt(fields[1]), Integer.parseInt(fields[2]));
  }

  private static IllegalArgumentException expected(String text, String what) {
    return new IllegalArgumentException("the time is " + Text.quote(text) + "; expected " + what);
  }

  /** As "31 Jan 12:00", where the year and the zone are said already. */
  public static String brief(Instant time) {
    return BRIEF.format(time);
  }

  /** As "2030-01-31 12:00 UTC". */
  public static String text(Instant time) {
    return time.toString().substring(0, 16).replace('T', ' ') + " UTC";
  }
}
