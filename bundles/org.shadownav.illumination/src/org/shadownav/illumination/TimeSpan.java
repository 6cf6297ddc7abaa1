package org.shadownav.illumination;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.shadownav.base.text.Times;

/** A span of time. */
public record TimeSpan(Instant start, Instant end) {
  private static final Instant CYCLE_START = Instant.parse("2025-01-01T00:00:00Z");

  /**
   * The 18.6 years in which the Moon's axis precesses once, which covers all lighting conditions.
   */
  public static final TimeSpan CYCLE =
      new TimeSpan(CYCLE_START, CYCLE_START.plus(Duration.ofDays(6798)));

  private static final int FEWEST_SAMPLES = 4000;

  /** Seconds in which the Sun moves by a degree. */
  private static final long LONGEST_STEP = 7200;

  /** The skies of the cycle, worked out when they are first needed. */
  private static final class Cycle {
    static final List<Sky> SKIES = CYCLE.sample();
  }

  public TimeSpan {
    if (!end.isAfter(start)) {
      throw new IllegalArgumentException(
          "the end, " + Times.text(end) + ", is not after the start, " + Times.text(start));
    }
  }

  long seconds() {
    return Math.max(1, Duration.between(start, end).toSeconds());
  }

  /** The sky at even steps. */
  List<Sky> skies() {
    return equals(CYCLE) ? Cycle.SKIES : sample();
  }

  private List<Sky> sample() {
    long count = Math.max(FEWEST_SAMPLES, seconds() / LONGEST_STEP);
    return LongStream.range(0, count)
        .mapToObj(i -> new Sky(start.plusSeconds((2 * i + 1) * seconds() / (2 * count))))
        .toList();
  }
}
