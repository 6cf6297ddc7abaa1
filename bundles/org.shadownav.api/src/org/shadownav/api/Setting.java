package org.shadownav.api;

import java.math.BigDecimal;
import java.util.List;

/**
 * One thing that a user may set, described well enough to build a form and to check a value. Keep
 * each in a constant, and use that to read the value from {@link Settings}.
 *
 * <pre>{@code
 * static final Setting<Double> RANGE =
 *     Setting.number("range", "Range", 20, 1, 100).unit("m").advice("How far the lamp reaches.");
 * }</pre>
 *
 * @param <T> Double, Integer, Boolean or String
 */
public final class Setting<T> {
  private final String key;
  private final String label;
  private final T defaultValue;
  private final Limits limits;
  private final String unit;
  private final String advice;

  private record Limits(double minimum, double maximum, List<String> choices) {
    static final Limits NONE = range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Limits range(double minimum, double maximum) {
      return new Limits(minimum, maximum, List.of());
    }
  }

  private Setting(
      String key, String label, T defaultValue, Limits limits, String unit, String advice) {
    if (!key.matches("[a-z][A-Za-z0-9]*")) {
      throw new IllegalArgumentException(
          "the key is \"" + key + "\"; expected letters and digits, such as maxRange");
    }
    this.key = key;
    this.label = label;
    this.defaultValue = defaultValue;
    this.limits = limits;
    this.unit = unit;
    this.advice = advice;
    parse(defaultValue);
  }

  /**
   * A number from {@code minimum} to {@code maximum}, both included and both finite.
   *
   * @param key letters and digits, such as maxRange; see {@link #key()}
   * @param label a short name for forms
   * @param defaultValue the value where the user gives none
   * @param minimum the least value allowed
   * @param maximum the greatest value allowed
   * @return the setting
   */
  public static Setting<Double> number(
      String key, String label, double defaultValue, double minimum, double maximum) {
    Require.finite(minimum, "minimum");
    Require.finite(maximum, "maximum");
    return new Setting<>(key, label, defaultValue, Limits.range(minimum, maximum), "", "");
  }

  /**
   * A whole number from {@code minimum} to {@code maximum}, both included.
   *
   * @param key letters and digits, such as maxRange; see {@link #key()}
   * @param label a short name for forms
   * @param defaultValue the value where the user gives none
   * @param minimum the least value allowed
   * @param maximum the greatest value allowed
   * @return the setting
   */
  public static Setting<Integer> integer(
      String key, String label, int defaultValue, int minimum, int maximum) {
    return new Setting<>(key, label, defaultValue, Limits.range(minimum, maximum), "", "");
  }

  /**
   * On or off.
   *
   * @param key letters and digits, such as maxRange; see {@link #key()}
   * @param label a short name for forms
   * @param defaultValue the value where the user gives none
   * @return the setting
   */
  public static Setting<Boolean> flag(String key, String label, boolean defaultValue) {
    return new Setting<>(key, label, defaultValue, Limits.NONE, "", "");
  }

  /**
   * Any text.
   *
   * @param key letters and digits, such as maxRange; see {@link #key()}
   * @param label a short name for forms
   * @param defaultValue the value where the user gives none
   * @return the setting
   */
  public static Setting<String> text(String key, String label, String defaultValue) {
    return new Setting<>(key, label, defaultValue, Limits.NONE, "", "");
  }

  /**
   * One of some words.
   *
   * @param key letters and digits, such as maxRange; see {@link #key()}
   * @param label a short name for forms
   * @param defaultValue the value where the user gives none
   * @param choices the words allowed
   * @return the setting
   */
  public static Setting<String> choice(
      String key, String label, String defaultValue, List<String> choices) {
    Limits limits = new Limits(Limits.NONE.minimum(), Limits.NONE.maximum(), List.copyOf(choices));
    return new Setting<>(key, label, defaultValue, limits, "", "");
  }

  /**
   * The name under which missions store the value, so it must never change.
   *
   * @return the key
   */
  public String key() {
    return key;
  }

  /** {@return a short name for forms} */
  public String label() {
    return label;
  }

  /**
   * The value where the user gives none. Its class is the type of the setting.
   *
   * @return the default
   */
  public T defaultValue() {
    return defaultValue;
  }

  /** {@return the least number allowed; negative infinity if the setting is no number} */
  public double minimum() {
    return limits.minimum();
  }

  /** {@return the greatest number allowed; infinity if the setting is no number} */
  public double maximum() {
    return limits.maximum();
  }

  /** {@return the words allowed; empty if the setting is no choice} */
  public List<String> choices() {
    return limits.choices();
  }

  /** {@return the symbol of the unit, such as "m"; empty if there is none} */
  public String unit() {
    return unit;
  }

  /**
   * A copy with a unit.
   *
   * @param symbol such as "m"
   * @return the copy
   */
  public Setting<T> unit(String symbol) {
    return new Setting<>(key, label, defaultValue, limits, symbol, advice);
  }

  /** {@return a sentence that helps to choose a value; may be empty} */
  public String advice() {
    return advice;
  }

  /**
   * A copy with advice.
   *
   * @param sentence shown as a tooltip
   * @return the copy
   */
  public Setting<T> advice(String sentence) {
    return new Setting<>(key, label, defaultValue, limits, unit, sentence);
  }

  /**
   * Checks a value, given as its own type or as text.
   *
   * @param value as the user or a mission gave it
   * @return the value, as the setting's type
   * @throws IllegalArgumentException with a message that gives the key, the value and the limits
   */
  @SuppressWarnings("unchecked") // Each branch gives the class of the default value.
  public T parse(Object value) {
    String text = value.toString();
    if (defaultValue instanceof Double) {
      return (T) Double.valueOf(parseNumber(text, "a number"));
    }
    if (defaultValue instanceof Integer) {
      double number = parseNumber(text, "a whole number");
      if (number != Math.rint(number)) {
        throw expected("a whole number", text);
      }
      return (T) Integer.valueOf((int) number);
    }
    if (defaultValue instanceof Boolean) {
      if (!text.equals("true") && !text.equals("false")) {
        throw expected("true or false", text);
      }
      return (T) Boolean.valueOf(text);
    }
    if (!choices().isEmpty() && !choices().contains(text)) {
      throw expected("one of " + String.join(", ", choices()), text);
    }
    return (T) text;
  }

  private double parseNumber(String text, String kind) {
    double number;
    try {
      number = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      number = Double.NaN;
    }
    if (!(number >= minimum() && number <= maximum())) {
      String range = " from " + Require.plain(minimum()) + " to " + Require.plain(maximum());
      throw expected((kind + range + " " + unit).strip(), text);
    }
    return number;
  }

  private IllegalArgumentException expected(String what, String text) {
    return new IllegalArgumentException(key + " is \"" + text + "\"; expected " + what);
  }
}
