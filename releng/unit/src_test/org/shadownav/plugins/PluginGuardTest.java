package org.shadownav.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Pixel;
import org.shadownav.api.Projection;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoMatcher;
import org.shadownav.api.StereoPair;
import org.shadownav.api.Window;
import org.shadownav.base.InputException;

class PluginGuardTest {
  private static final FloatImage BLANK = new FloatImage(4, 3, new float[12]);
  private static final StereoPair PAIR =
      new StereoPair(BLANK, BLANK, new StereoCamera(2, 2, 1, 0.3, 1.5, 20));

  private final PluginRevision revision =
      new PluginRevision("com.example", "1.0.0", () -> "", Duration.ofMinutes(1));

  /** Gives the same answer as every kind of plug-in. */
  @SuppressWarnings("unchecked")
  private record Fixed(String id, String label, Supplier<?> answer)
      implements ResamplingStrategy, CraterDetector, StereoMatcher, MapSource, ElevationModel {
    @Override
    public int[] resample(double[] weights, Settings settings, RandomGenerator random) {
      return (int[]) answer.get();
    }

    @Override
    public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
      return (List<Pixel>) answer.get();
    }

    @Override
    public FloatImage match(StereoPair pair, Settings settings) {
      return (FloatImage) answer.get();
    }

    @Override
    public boolean accepts(String location) {
      return (Boolean) answer.get();
    }

    @Override
    public ElevationModel open(String location, Settings settings) {
      return this;
    }

    @Override
    public Grid grid() {
      return new Grid(new MapPoint(0, 0), 1, 1, 2, 1);
    }

    @Override
    public Projection projection() {
      return Projection.southPolar();
    }

    @Override
    public float[] read(Window window) {
      return (float[]) answer.get();
    }
  }

  private static Fixed odd(Supplier<?> answer) {
    return new Fixed("odd", "Odd", answer);
  }

  private static int[] resample(PluginRevision from, Supplier<?> answer) {
    return PluginGuard.resample(
        new InstalledPlugin<>("resampler", odd(answer), from),
        new double[] {0.5, 0.5},
        Settings.DEFAULTS,
        new SplittableRandom(1));
  }

  private static void assertNamed(Callable<?> call, String cause) {
    assertThatThrownBy(call::call)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"odd\" (com.example 1.0.0)", cause);
  }

  private static int deeper(int depth) {
    return deeper(depth + 1) + 1;
  }

  @Test
  void whateverItThrowsIsNamedAsItsOwn() {
    assertNamed(
        () -> resample(revision, () -> new int[-1]),
        "NegativeArraySizeException: -1 (PluginGuardTest.java, line");
    assertNamed(() -> resample(revision, () -> deeper(0)), "StackOverflowError");
    assertNamed(
        () -> resample(revision, () -> new Pixel((int) new MapPoint(Double.NaN, 0).x(), 0)),
        "x is NaN");
  }

  @Test
  void nonsenseFromEachKindIsNamed() {
    assertNamed(() -> resample(revision, () -> new int[] {0, 2}), "drew particle 2");
    assertNamed(() -> resample(revision, () -> new int[1]), "drew 1 particles");
    assertNamed(() -> resample(revision, () -> null), "null");
    Map.<Object, String>of(
            List.of(new Pixel(4, 0)),
            "outside the picture",
            Collections.singletonList(null),
            "null as its pixel")
        .forEach(
            (answer, cause) ->
                assertNamed(
                    () ->
                        DetectorGuard.examine(
                            new InstalledPlugin<>("detector", odd(() -> answer), revision),
                            PAIR,
                            BLANK,
                            Settings.DEFAULTS),
                    cause));
    float[] infinite = new float[12];
    infinite[5] = Float.POSITIVE_INFINITY;
    Map.of(new FloatImage(1, 1, new float[1]), "1 by 1", new FloatImage(4, 3, infinite), "infinite")
        .forEach(
            (answer, cause) ->
                assertNamed(
                    () ->
                        PluginGuard.match(
                            new InstalledPlugin<>("stereo", odd(() -> answer), revision),
                            PAIR,
                            Settings.DEFAULTS),
                    cause));
    Map.of(new float[3], "3 heights", new float[] {0, Float.NEGATIVE_INFINITY}, "infinite")
        .forEach(
            (answer, cause) ->
                assertNamed(
                    () ->
                        PluginGuard.open(
                                new InstalledPlugin<>("map", odd(() -> answer), revision),
                                "odd:",
                                Settings.DEFAULTS)
                            .read(new Window(0, 0, 2, 1, 1)),
                    cause));
  }

  @Test
  void aHangIsGivenUpOnAndNotRepeatedWhileItLasts() {
    PluginRevision hasty =
        new PluginRevision("com.example", "1.0.0", () -> "", Duration.ofMillis(50));
    Semaphore gate = new Semaphore(0);

    assertNamed(
        () ->
            resample(
                hasty,
                () -> {
                  gate.acquireUninterruptibly();
                  return null;
                }),
        "no answer in 0.05 s");
    assertNamed(() -> resample(hasty, () -> new int[2]), "still stuck");
    gate.release();
  }

  @Test
  void aReplacedVersionServesThoseWhoHoldItAndNobodyAfterThem() throws InterruptedException {
    CountDownLatch unloaded = new CountDownLatch(1);
    Runnable release =
        new PluginSet(List.of(new InstalledPlugin<>("resampler", odd(() -> null), revision)))
            .hold();
    revision.retire(unloaded::countDown);

    assertThat(resample(revision, () -> new int[2])).hasSize(2);
    assertThat(unloaded.getCount()).isOne();
    release.run();
    assertThat(unloaded.await(1, TimeUnit.MINUTES)).isTrue();
    assertNamed(() -> resample(revision, () -> new int[2]), "replaced or removed");
  }

  @Test
  void aBrokenMapSourceHidesNoOther() {
    InstalledPlugin<?> broken = new InstalledPlugin<>("map", odd(() -> null), revision);
    InstalledPlugin<?> sound =
        new InstalledPlugin<>("map", new Fixed("sound", "Sound", () -> true), revision);

    assertThat(new PluginSet(List.of(broken, sound)).mapSourceFor("a.tif").orElseThrow())
        .isSameAs(sound);
    assertNamed(() -> new PluginSet(List.of(broken)).mapSourceFor("a.tif"), "NullPointerException");
  }
}
