package org.shadownav.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.simulation.FilterConfiguration;

class GuardedLocalizerTest {
  private static final MapPoint ORIGIN = new MapPoint(0, 0);
  private static final Estimate SOUND = new Estimate(ORIGIN, 1, 0, 1);
  private static final Frame FRAME = new Frame(new Offset(1, 0), 0, List.of());

  private final Semaphore gate = new Semaphore(0);
  private Duration timeout = Duration.ofMinutes(1);
  private Runnable resampling = () -> {};

  /** What a filter does in each frame. */
  private interface Update {
    Estimate with(OrbitalMap map, Resampler resampler);
  }

  private record Third(String id, String label, Update update, Runnable resampling)
      implements LocalizationFilter, ResamplingStrategy {
    @Override
    public Localizer start(
        Prior prior,
        OrbitalMap map,
        Settings settings,
        Resampler resampler,
        RandomGenerator random) {
      return frame -> update.with(map, resampler);
    }

    @Override
    public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
      resampling.run();
      return new int[weights.length];
    }
  }

  private FilterConfiguration filter(Update update) {
    Third third = new Third("odd", "Odd", update, resampling);
    Supplier<PluginRevision> revision =
        () -> new PluginRevision("com.example", "1.0.0", () -> "", timeout);
    return new FilterConfiguration(
        new InstalledPlugin<>("filter", third, revision.get()),
        Settings.DEFAULTS,
        new InstalledPlugin<>("resampler", third, revision.get()),
        Settings.DEFAULTS);
  }

  private static Localizer start(FilterConfiguration filter) {
    return filter.start(new Prior(ORIGIN, 1, 0.02), (point, distance) -> List.of(), 1);
  }

  private static List<Estimate> drive(FilterConfiguration filter) {
    return PluginWatchdog.run(
        () -> Collections.nCopies(100, FRAME).stream().map(start(filter)::update).toList());
  }

  private static Estimate resample(Resampler resampler) {
    resampler.resample(new double[] {1}, new SplittableRandom(1));
    return SOUND;
  }

  private Estimate hang() {
    gate.acquireUninterruptibly();
    return SOUND;
  }

  private static void assertBlamed(FilterConfiguration filter, String kind, String cause) {
    assertThatThrownBy(() -> drive(filter))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the " + kind + " plug-in \"odd\" (com.example 1.0.0)", cause);
  }

  @AfterEach
  void releaseWhatHangs() {
    gate.release(1000);
  }

  @Test
  void aWholeDriveAndItsResamplingStayOnOneThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    resampling = () -> threads.add(Thread.currentThread());
    FilterConfiguration filter =
        filter(
            (map, resampler) -> {
              threads.add(Thread.currentThread());
              return resample(resampler);
            });

    Thread driver =
        PluginWatchdog.run(
            () -> {
              assertThat(drive(filter)).hasSize(100);
              return Thread.currentThread();
            });

    assertThat(threads).containsExactly(driver);
  }

  @Test
  void nonsenseIsNamedWithItsFrame() {
    Map.of(
            new Estimate(ORIGIN, Double.NaN, 0, 1),
            "in frame 1 it gave varX = NaN",
            new Estimate(ORIGIN, 1, Double.NaN, 1),
            "covXY = NaN",
            new Estimate(ORIGIN, Double.POSITIVE_INFINITY, 0, 0),
            "varX = Infinity",
            new Estimate(ORIGIN, -1, 0, -1),
            "positive semi-definite",
            new Estimate(ORIGIN, 1e150, 0, 1e150),
            "a standard deviation of 1.0E75 m",
            new Estimate(ORIGIN, 1, 2, 1),
            "positive semi-definite",
            new Estimate(ORIGIN, 1, 0, 1, 1.5),
            "rivals = 1.5",
            new Estimate(ORIGIN, 1, 0, 1, 0, -1),
            "protectionLevel = -1",
            new Estimate(new MapPoint(1e12, 0), 1, 0, 1),
            "one on the Moon",
            new Estimate(null, 1, 0, 1),
            "null as its position")
        .forEach(
            (answer, cause) -> assertBlamed(filter((map, resampler) -> answer), "filter", cause));
    assertBlamed(filter((map, resampler) -> null), "filter", "null as its estimate");
  }

  @Test
  void whatItThrowsIsNamedAsItsOwn() {
    assertBlamed(
        filter((map, resampler) -> List.of(SOUND).get(1)),
        "filter",
        "(GuardedLocalizerTest.java, line");
    assertBlamed(
        filter(
            (map, resampler) ->
                new Estimate(map.near(ORIGIN, Double.NaN).get(0).centre(), 1, 0, 1)),
        "filter",
        "a distance of NaN");
    assertBlamed(
        filter(
            (map, resampler) -> {
              throw new OutOfMemoryError();
            }),
        "filter",
        "ran out of memory");
  }

  @Test
  void aFilterCannotInterruptTheDrive() {
    FilterConfiguration filter =
        filter(
            (map, resampler) -> {
              Thread.currentThread().interrupt();
              return SOUND;
            });

    assertThat(PluginWatchdog.run(() -> drive(filter).size() == 100 && !Thread.interrupted()))
        .isTrue();
  }

  @Test
  void aHangIsGivenUpOnAndNotRepeatedWhileItLasts() {
    timeout = Duration.ofMillis(300);
    FilterConfiguration filter = filter((map, resampler) -> hang());

    assertBlamed(filter, "filter", "no answer in 0.3 s");
    assertBlamed(filter, "filter", "still stuck");
  }

  @Test
  void aHangEndsForACallerThatForgotTheWatchdog() {
    timeout = Duration.ofMillis(300);

    assertThatThrownBy(() -> start(filter((map, resampler) -> hang())).update(FRAME))
        .hasMessageContaining("no answer in 0.3 s");
  }

  @Test
  void aFilterThatResamplesForEverIsBlamedAndNotItsResampler() {
    timeout = Duration.ofSeconds(1);
    resampling = () -> LockSupport.parkNanos(5_000_000);

    assertBlamed(
        filter(
            (map, resampler) -> {
              while (true) {
                resample(resampler);
              }
            }),
        "filter",
        "no answer");
  }

  @Test
  void aResamplerThatHangsIsBlamedAndNotTheFilterThatWaitsForIt() {
    timeout = Duration.ofMillis(500);
    resampling = this::hang;

    assertBlamed(filter((map, resampler) -> resample(resampler)), "resampler", "no answer");
  }
}
