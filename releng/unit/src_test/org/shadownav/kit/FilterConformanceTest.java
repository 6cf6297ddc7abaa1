package org.shadownav.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.OrbitalMap;
import org.shadownav.api.Prior;
import org.shadownav.api.Resampler;
import org.shadownav.api.Settings;
import org.shadownav.kit.logs.StandardLogs;
import org.shadownav.localization.DeadReckoning;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.simulation.TestSite;

/** Each filter here is dead reckoning with one fault, which the check for it must find. */
class FilterConformanceTest {
  private static final StandardLogs LOGS = new StandardLogs(TestSite.PLUGINS);

  private record Faulty(String id, String label, Function<Prior, Localizer> drives)
      implements LocalizationFilter {
    @Override
    public Localizer start(
        Prior prior,
        OrbitalMap map,
        Settings settings,
        Resampler resampler,
        RandomGenerator random) {
      return drives.apply(prior);
    }
  }

  private static List<String> failures(Function<Prior, Localizer> drives) {
    InstalledPlugin<LocalizationFilter> plugin =
        new InstalledPlugin<>(
            "filter",
            new Faulty("odd", "Odd", drives),
            new PluginRevision("com.example", "1", () -> "", Duration.ofMinutes(1)));
    return new FilterUnderTest(plugin, TestSite.PLUGINS, LOGS)
        .checks().stream()
            .map(ConformanceCheck::run)
            .filter(CheckResult::failed)
            .map(result -> result.check() + ": " + result.detail())
            .toList();
  }

  private static List<String> failuresWith(BiFunction<Frame, Estimate, Estimate> change) {
    return failures(
        prior -> {
          Localizer sound = new DeadReckoning(prior);
          return frame -> change.apply(frame, sound.update(frame));
        });
  }

  @Test
  void anEllipseThatIsTooSmallOrTooLargeFailsCalibrationAlone() {
    assertThat(failuresWith((frame, sound) -> new Estimate(sound.mean(), 1, 0, 1)))
        .singleElement()
        .asString()
        .startsWith("calibration: it is overconfident");
    assertThat(failuresWith((frame, sound) -> new Estimate(sound.mean(), 1e6, 0, 1e6)))
        .singleElement()
        .asString()
        .startsWith("calibration: it is underconfident");
  }

  @Test
  void chanceOfItsOwnIsNotRepeatable() {
    Random own = new Random(1);

    assertThat(
            failuresWith(
                (frame, sound) ->
                    new Estimate(
                        sound.mean().plus(own.nextDouble(), 0), sound.varX(), 0, sound.varY())))
        .anyMatch(failure -> failure.startsWith("determinism"));
  }

  @Test
  void aVarianceThatIsNotFiniteIsFoundOnTheLogsAndTheOddInputs() {
    assertThat(
            failuresWith(
                (frame, sound) ->
                    frame.pictured() ? sound : new Estimate(sound.mean(), Double.NaN, 0, 1)))
        .satisfiesExactly(
            failure -> assertThat(failure).startsWith("odd inputs: no pictures"),
            failure -> assertThat(failure).startsWith("finite: in frame 2 it gave varX = NaN"));
  }

  @Test
  void stateThatDrivesShareIsFound() {
    AtomicReference<Localizer> shared = new AtomicReference<>();

    assertThat(
            failures(
                prior -> {
                  shared.set(new DeadReckoning(prior));
                  return frame -> shared.get().update(frame);
                }))
        .anyMatch(failure -> failure.startsWith("independence"));
  }

  @Test
  void aFilterThatNeverMovesMakesNoSense() {
    assertThat(failures(prior -> frame -> new Estimate(prior.position(), 1e4, 0, 1e4)))
        .anyMatch(failure -> failure.startsWith("sense"));
  }
}
