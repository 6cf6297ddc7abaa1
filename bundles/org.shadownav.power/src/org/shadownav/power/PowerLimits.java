package org.shadownav.power;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.PowerSettings;

/**
 * A rover's limits on charge, darkness and the Earth.
 *
 * @param battery watt-hours
 * @param reserve the share of the battery that must be kept
 * @param dark hours; infinite if there is no limit
 * @param earthGap hours out of the Earth's sight, away from a haven; infinite if there is no limit
 */
record PowerLimits(double battery, double reserve, double dark, double earthGap) {
  static PowerLimits of(Settings power) {
    double dark = power.get(PowerSettings.LONGEST_DARK);
    return new PowerLimits(
        power.get(PowerSettings.BATTERY),
        power.get(PowerSettings.RESERVE),
        dark > 0 ? dark : Double.POSITIVE_INFINITY,
        power.get(PowerSettings.NEEDS_EARTH)
            ? power.get(PowerSettings.EARTH_GAP)
            : Double.POSITIVE_INFINITY);
  }

  /** The value that may not be passed. */
  double allowed(Limit limit) {
    return switch (limit) {
      case CHARGE -> reserve;
      case DARK -> dark;
      case EARTH -> earthGap;
    };
  }

  /** Those that this rover has. */
  List<Limit> applying() {
    return Stream.of(Limit.values()).filter(limit -> Double.isFinite(allowed(limit))).toList();
  }

  /** Those that a timeline breaks. */
  List<Limit> broken(Timeline line) {
    return applying().stream()
        .filter(limit -> limit.slack(limit.worstOn(line), allowed(limit)) < 0)
        .toList();
  }

  /** The share of the battery that a timeline lacks at its worst. */
  private double shortfall(Timeline line) {
    return Math.max(0, reserve - line.leastCharge());
  }

  /** How badly a timeline breaks them, as a sum of shares. It is 0 if it keeps them all. */
  double excess(Timeline line) {
    return shortfall(line)
        + Math.max(0, line.longestDark() / dark - 1)
        + Math.max(0, line.longestWithoutEarth() - earthGap) / line.hours();
  }

  /** Which of them a timeline breaks and by how much, each as the rest of a sentence. */
  List<String> breaches(Timeline line) {
    List<String> breaches = new ArrayList<>();
    line.ticks().stream()
        .filter(interval -> interval.charge() < reserve)
        .findFirst()
        .ifPresent(
            interval ->
                breaches.add(
                    Text.format(
                        "takes the battery under its %s reserve at %s, and %s (%.0f Wh short)",
                        Text.percent(reserve),
                        Text.distance(interval.to()),
                        line.lowestCharge() > 0
                            ? "down to " + Text.percent(line.lowestCharge())
                            : "runs it flat",
                        Math.ceil(battery * shortfall(line)))));
    if (line.longestDark() > dark) {
      breaches.add(
          Text.format(
              "is in the dark for %s on end, against a limit of %s h",
              Text.duration(3600 * line.longestDark()), Text.plain(dark)));
    }
    if (line.longestWithoutEarth() > earthGap) {
      breaches.add(
          Text.format(
              "spends %s on end out of the Earth's sight, against a limit of %s h",
              Text.duration(3600 * line.longestWithoutEarth()), Text.plain(earthGap)));
    }
    return breaches;
  }
}
