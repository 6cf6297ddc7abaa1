package org.shadownav.report.chart;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.report.figure.Ticks;

/**
 * A range of values, and the ticks that label it.
 *
 * @param ticks gives about so many, in rising order
 */
public record Axis(
    String title, Scale scale, double least, double most, IntFunction<List<Tick>> ticks) {
  /** The round numbers of minutes between the ticks of a time axis, up to a day. */
  private static final int[] MINUTES = {1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440};

  private static final int DAY = 1440;

  /** How values are spaced. Categories have one unit each, and no grid. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    CATEGORIES
  }

  /** A labelled value. */
  public record Tick(double value, String label) {}

  public static Axis linear(String title, double least, double most) {
    return round(title, least, most, value -> Text.plain(value, 3));
  }

  /** Metres along a route. */
  public static Axis distance(double length) {
    return round("", 0, length, Ticks::length);
  }

  /** Hours from a start, labelled in UTC at round times. */
  public static Axis time(Instant start, double hours) {
    return new Axis(
        "",
        Scale.LINEAR,
        0,
        Math.max(hours, 1e-3),
        count -> {
          double wanted = 60 * hours / count;
          long minutes =
              wanted < 2 * DAY
                  ? IntStream.of(MINUTES)
                      .filter(round -> round <= Math.max(1, wanted))
                      .max()
                      .orElseThrow()
                  : DAY * (long) Ticks.below(wanted / DAY);
          long step = 60 * minutes;
          double first = Math.floorMod(-start.getEpochSecond(), step) / 3600.0;
          return ticks(
              DoubleStream.iterate(first, at -> at <= hours, at -> at + minutes / 60.0),
              at -> Times.brief(start.plusSeconds(Math.round(3600 * at))));
        });
  }

  private static Axis round(String title, double least, double most, DoubleFunction<String> label) {
    double end = most > least ? most : least + 1;
    return new Axis(
        title,
        Scale.LINEAR,
        least,
        end,
        count -> ticks(DoubleStream.of(Ticks.within(least, end, count)), label));
  }

  /** From the first of some values to the last, each of which is a tick. */
  public static Axis logarithmic(String title, DoubleStream values, DoubleFunction<String> label) {
    List<Tick> ticks = ticks(values, label);
    return new Axis(
        title,
        Scale.LOGARITHMIC,
        ticks.get(0).value(),
        ticks.get(ticks.size() - 1).value(),
        count -> ticks);
  }

  /** The whole powers of ten around one or more positive values. */
  public static Axis decades(String title, DoubleStream values, DoubleFunction<String> label) {
    DoubleSummaryStatistics powers = values.map(Math::log10).summaryStatistics();
    int first = (int) Math.floor(powers.getMin());
    int last = Math.max(first + 1, (int) Math.ceil(powers.getMax()));
    return logarithmic(
        title, IntStream.rangeClosed(first, last).mapToDouble(power -> Math.pow(10, power)), label);
  }

  /** Each name is centred on its index. An empty one is no tick. */
  public static Axis categories(String title, List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size())
            .mapToObj(i -> new Tick(i, names.get(i)))
            .filter(tick -> !tick.label().isEmpty())
            .toList();
    return new Axis(title, Scale.CATEGORIES, -0.5, names.size() - 0.5, count -> ticks);
  }

  private static List<Tick> ticks(DoubleStream values, DoubleFunction<String> label) {
    return values.mapToObj(value -> new Tick(value, label.apply(value))).toList();
  }

  /** From 0 at the least to 1 at the most, and beyond. */
  double share(double value) {
    return scale == Scale.LOGARITHMIC
        ? Math.log(Math.max(value, Double.MIN_NORMAL) / least) / Math.log(most / least)
        : (value - least) / (most - least);
  }

  double valueAt(double share) {
    return scale == Scale.LOGARITHMIC
        ? least * Math.pow(most / least, share)
        : least + share * (most - least);
  }
}
