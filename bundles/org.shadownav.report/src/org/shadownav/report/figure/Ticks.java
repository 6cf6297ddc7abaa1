package org.shadownav.report.figure;

import java.util.stream.LongStream;
import org.shadownav.base.text.Text;

/** Round numbers for axes and scale bars. */
public final class Ticks {
  private Ticks() {}

  /** The greatest of 1, 2, 5, 10, 20 and so on that is no more than a positive value. */
  public static double below(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    if (value >= 5 * power) {
      return 5 * power;
    }
    return value >= 2 * power ? 2 * power : power;
  }

  /** Roughly {@code count} or more round values within a range that is not empty. */
  public static double[] within(double least, double most, int count) {
    double step = below((most - least) / count);
    return LongStream.rangeClosed((long) Math.ceil(least / step), (long) Math.floor(most / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  /** A round length as "500 m" or "2 km". */
  public static String length(double metres) {
    return metres < 1000 ? Text.plain(metres, 2) + " m" : Text.plain(metres / 1000, 2) + " km";
  }
}
