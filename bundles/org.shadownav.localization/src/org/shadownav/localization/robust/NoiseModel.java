package org.shadownav.localization.robust;

import java.util.ArrayList;
import java.util.List;

/**
 * One guess at how good the odometer and the map are. The filter holds several and lets the drive
 * decide among them, which is why it needs no tuning for a site.
 *
 * @param bias the standard deviation of the odometer's bias on each axis, as a share of distance
 * @param memory metres of driving over which the bias changes
 * @param turns whether the bias turns with the rover, as that of its wheels does
 * @param walk the variance of the odometer's noise on each axis, in m² for each metre
 * @param mapError the standard deviation of a mapped crater's place on each axis, in metres
 * @param chance its probability before the drive
 */
record NoiseModel(
    double bias, double memory, boolean turns, double walk, double mapError, double chance) {
  private record Odometer(double timesDrift, double memory, boolean turns, double chance) {}

  /** No bias, a steady one, a wandering one, and a wandering one that turns with the rover. */
  private static final List<Odometer> ODOMETERS =
      List.of(
          new Odometer(0.1, 200, false, 0.1),
          new Odometer(0.71, 8000, false, 0.35),
          new Odometer(0.85, 400, false, 0.15),
          new Odometer(1, 1000, true, 0.4));

  /** A near-perfect map, the expected one and a poor one: times the expected error, and chance. */
  private static final double[][] MAPS = {{0.25, 0.3}, {1, 0.63}, {2.5, 0.07}};

  /** The least noise of a step of one metre. */
  private static final double NOISE = 0.02;

  static List<NoiseModel> all(double drift, double mapError) {
    List<NoiseModel> all = new ArrayList<>();
    double walk = Math.pow(Math.max(NOISE, drift), 2);
    for (Odometer odometer : ODOMETERS) {
      for (double[] map : MAPS) {
        all.add(
            new NoiseModel(
                odometer.timesDrift() * drift,
                odometer.memory(),
                odometer.turns(),
                walk,
                map[0] * mapError,
                odometer.chance() * map[1]));
      }
    }
    return all;
  }
}
