package org.shadownav.localization.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.Settings;
import org.shadownav.localization.Status;
import org.shadownav.localization.integrity.IntegrityMonitor;

class RobustFilterTest {
  private static final Resampler EVEN =
      (weights, random) -> {
        Arrays.parallelPrefix(weights, Double::sum);
        return IntStream.range(0, weights.length)
            .map(
                i ->
                    Math.min(
                        weights.length - 1,
                        Math.abs(Arrays.binarySearch(weights, (i + 0.5) / weights.length) + 1)))
            .toArray();
      };

  /** Drives 600 m along +x with a 2% bias, past a mapped crater and an unmapped one every 60 m. */
  private static Estimate drive(boolean mapped) {
    return drive(mapped, new Prior(new MapPoint(2, -2), 3, 0.02));
  }

  private static Estimate drive(boolean mapped, Prior prior) {
    List<Crater> map =
        IntStream.range(-3, mapped ? 14 : -3)
            .mapToObj(i -> new Crater(new MapPoint(60 * i + 15, 9), 12))
            .toList();
    Localizer filter =
        new RobustFilter()
            .start(
                prior,
                (point, distance) ->
                    map.stream().filter(crater -> crater.distanceToRim(point) <= distance).toList(),
                Settings.DEFAULTS,
                EVEN,
                new SplittableRandom(1));
    Estimate last = null;
    for (int x = 1; x <= 600; x++) {
      double ahead = 35 - (x + 20) % 30;
      double side = (x + 20) / 30 % 2 == 0 ? 9 : -7;
      last =
          filter.update(
              new Frame(
                  new Offset(1, 0.02),
                  90,
                  IntStream.rangeClosed(-10, 10)
                      .mapToObj(
                          i ->
                              new Offset(
                                  ahead - 6 * Math.cos(i / 8.0), side + 6 * Math.sin(i / 8.0)))
                      .toList()));
    }
    return last;
  }

  @Test
  void cratersThatTheMapLacksDoNotPullItAway() {
    assertThat(drive(true).error(new MapPoint(600, 0))).isLessThan(1);
  }

  @Test
  void likeCratersAtEvenStepsLeaveItInDoubtAndItSaysSo() {
    Estimate last = drive(true, new Prior(new MapPoint(25, 0), 60, 0.02));
    assertThat(Status.isAmbiguous(last)).isTrue();
    assertThat(IntegrityMonitor.riskOf(last, 10)).isGreaterThan(0.005);
    assertThat(IntegrityMonitor.riskOf(drive(true), 10)).isLessThan(0.005);
  }

  @Test
  void withNothingOnTheMapItMeasuresItsDriftButInventsNoFix() {
    Estimate last = drive(false);
    // The start was off by (2, -2), and dead reckoning drifts 12 m more, to (602, 10).
    // The filter allows for edges that err together, so it takes a fifth of that drift for noise,
    // though these edges are exact.
    assertThat(last.error(new MapPoint(602, -2))).isLessThan(3);
    assertThat(IntegrityMonitor.riskOf(last, 10)).isGreaterThan(0.005);
    assertThat(last.covers(new MapPoint(600, 0))).isTrue();
  }
}
