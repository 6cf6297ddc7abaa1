package org.shadownav.api;

import java.math.BigDecimal;

/** Argument checks whose messages give the bad value and the limit. */
final class Require {
  private Require() {}

  static void finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " is " + value + "; expected a finite number");
    }
  }

  static void positive(double value, String name) {
    finite(value, name);
    if (value <= 0) {
      throw new IllegalArgumentException(name + " is " + plain(value) + "; expected more than 0");
    }
  }

  static void between(double value, double least, double most, String name) {
    finite(value, name);
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " is " + plain(value) + "; expected " + plain(least) + " to " + plain(most));
    }
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
