package org.shadownav.illumination;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** For one azimuth: the share of all time in which a body shows there, by the horizon's pitch. */
final class VisibilityTable {
  private static final int ENTRIES = 2048;

  private final float[] shares = new float[ENTRIES + 1];
  private final float lowest;
  private final float perPitch;

  /** Takes the body's elevations while it is at this azimuth, and its radius, in degrees. */
  private VisibilityTable(double[] elevations, double radius, int ofSamples) {
    Arrays.sort(elevations);
    int count = elevations.length;
    double low = SkyDirection.pitchOf(count == 0 ? 0 : elevations[0] - radius) - 1e-4;
    double high = SkyDirection.pitchOf(count == 0 ? 0 : elevations[count - 1] + radius) + 1e-4;
    lowest = (float) low;
    perPitch = (float) ((ENTRIES - 1) / (high - low));
    double[] disc = new double[129];
    Arrays.setAll(disc, i -> SkyDirection.discShare((i / 64.0 - 1) * SkyDirection.SUN_RADIUS));
    int hidden = 0;
    for (int i = 0; i < ENTRIES - 1; i++) {
      double horizon = SkyDirection.degreesOf(low + (i == 0 ? 0 : i + 0.5) / perPitch);
      while (hidden < count && elevations[hidden] <= horizon - radius) {
        hidden++;
      }
      double sum = 0;
      int clear = hidden;
      for (; clear < count && elevations[clear] < horizon + radius; clear++) {
        sum += disc[(int) (64.5 + 64 * (elevations[clear] - horizon) / radius)];
      }
      shares[i] = (float) ((sum + count - clear) / ofSamples);
    }
  }

  /** One for each azimuth, from where a body stands at even steps of time. */
  static List<VisibilityTable> of(List<SkyDirection> track, double radius) {
    Map<Integer, List<SkyDirection>> sorted =
        track.stream().collect(Collectors.groupingBy(SkyDirection::nearestAzimuth));
    return IntStream.range(0, SkyDirection.AZIMUTHS)
        .parallel()
        .mapToObj(
            azimuth ->
                new VisibilityTable(
                    sorted.getOrDefault(azimuth, List.of()).stream()
                        .mapToDouble(SkyDirection::elevation)
                        .toArray(),
                    radius,
                    track.size()))
        .toList();
  }

  /** Some pitches, widened to those at which the share changes. */
  PitchRange widen(PitchRange range) {
    return shares[0] > 0 ? range.and(new PitchRange(lowest, lowest + ENTRIES / perPitch)) : range;
  }

  /** Adds the share for the horizon of each of some cells to its total. */
  void add(float[] pitches, float[] totals, int from, int to) {
    if (shares[0] > 0) {
      for (int i = from; i < to; i++) {
        totals[i] +=
            shares[Math.max(0, Math.min(ENTRIES, (int) ((pitches[i] - lowest) * perPitch)))];
      }
    }
  }
}
