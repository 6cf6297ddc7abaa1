package org.shadownav.kit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.Localizer;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.kit.logs.OddDrives;
import org.shadownav.kit.logs.StandardLogs;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginWatchdog;
import org.shadownav.simulation.FilterConfiguration;

/** A localization filter under test, on synthetic drive logs. */
final class FilterUnderTest implements PluginUnderTest {
  /** On the clean logs, its 95% ellipse must hold the truth in this share of the frames. */
  private static final double LEAST_COVERAGE = 0.75;

  /** And its 95% bound may be so many times its error. An honest circle's is about twice it. */
  private static final double WIDEST_BOUND = 20;

  /** Metres. Dead reckoning errs by about 4 m on the clean logs. */
  private static final double LARGEST_ERROR = 10;

  /** The frames of an ordinary input, and of one for settings such as a million particles. */
  private static final int FRAMES = 150;

  private static final int FEW_FRAMES = 2;

  private final InstalledPlugin<LocalizationFilter> plugin;
  private final InstalledPlugin<ResamplingStrategy> resampler;
  private final StandardLogs logs;
  private final List<MappedLog> inputs;
  private final Map<StandardLogs.Kind, FilterScore> scores = new EnumMap<>(StandardLogs.Kind.class);

  FilterUnderTest(
      InstalledPlugin<LocalizationFilter> plugin, PluginSet installed, StandardLogs logs) {
    this.logs = logs;
    inputs = logs.of(StandardLogs.Kind.CLUTTERED);
    this.plugin = plugin;
    resampler = installed.resampler(EvaluationSettings.RESAMPLER.defaultValue());
  }

  List<ConformanceCheck> checks() {
    List<ConformanceCheck> checks = new ArrayList<>(CommonChecks.of(plugin, this));
    checks.add(ConformanceCheck.of(plugin, "independence", this::requireIndependentDrives));
    checks.add(ConformanceCheck.of(plugin, "finite", this::scoreEveryKind));
    checks.add(ConformanceCheck.of(plugin, "calibration", this::requireCalibration));
    return checks;
  }

  /** The guard refuses any estimate that is not finite. */
  List<FilterScore> scoreEveryKind() {
    return Stream.of(StandardLogs.Kind.values()).map(this::score).toList();
  }

  /** On those kinds of log that it has got through. */
  List<FilterScore> scores() {
    return List.copyOf(scores.values());
  }

  private FilterScore score(StandardLogs.Kind kind) {
    return scores.computeIfAbsent(
        kind, any -> FilterScore.of(with(CommonChecks.defaults(plugin)), kind, logs.of(kind)));
  }

  private FilterConfiguration with(Settings settings) {
    return new FilterConfiguration(plugin, settings, resampler, CommonChecks.defaults(resampler));
  }

  private Localizer start(MappedLog drive, Settings settings) {
    return with(settings).start(drive.log().prior(), new CraterCatalogue(drive.map())::near, 1);
  }

  private List<Estimate> replay(MappedLog drive, Stream<Frame> frames, Settings settings) {
    return PluginWatchdog.run(() -> frames.map(start(drive, settings)::update).toList());
  }

  @Override
  public List<Estimate> answer(int input, Settings settings) {
    MappedLog drive = inputs.get(input);
    return replay(drive, drive.log().frames().stream().limit(FRAMES), settings);
  }

  @Override
  public void trySettings(Settings settings) {
    MappedLog drive = inputs.get(0);
    replay(
        drive,
        drive.log().frames().stream().filter(frame -> !frame.edges().isEmpty()).limit(FEW_FRAMES),
        settings);
  }

  @Override
  public Map<String, Runnable> oddCalls() {
    Map<String, Runnable> calls = new TreeMap<>();
    OddDrives.all()
        .forEach(
            (name, drive) ->
                calls.put(
                    name,
                    () ->
                        replay(
                            drive, drive.log().frames().stream(), CommonChecks.defaults(plugin))));
    return calls;
  }

  @Override
  public void requireSense() {
    double error = score(StandardLogs.Kind.CLEAN).medianError();
    ConformanceCheck.require(
        error <= LARGEST_ERROR,
        Text.format(
            "its median error on the clean logs is %.1f m; expected %.0f m at most, which dead"
                + " reckoning achieves",
            error, LARGEST_ERROR));
  }

  /** Two drives take turns, as those on one thread may, and the display asks for particles. */
  private void requireIndependentDrives() {
    Settings defaults = CommonChecks.defaults(plugin);
    List<Estimate> alone = answer(0, defaults);
    List<Estimate> inTurns =
        PluginWatchdog.run(
            () -> {
              Localizer first = start(inputs.get(0), defaults);
              Localizer second = start(inputs.get(1), defaults);
              List<Estimate> estimates = new ArrayList<>();
              for (int i = 0; i < FRAMES; i++) {
                estimates.add(first.update(inputs.get(0).log().frames().get(i)));
                second.update(inputs.get(1).log().frames().get(i));
                first.particles(10);
              }
              return estimates;
            });
    ConformanceCheck.require(
        alone.equals(inTurns),
        "its estimates changed when another drive ran beside it and its particles were asked for;"
            + " keep all state in the Localizer, and draw nothing at random in particles()");
  }

  private void requireCalibration() {
    FilterScore clean = score(StandardLogs.Kind.CLEAN);
    ConformanceCheck.require(
        clean.coverage95() >= LEAST_COVERAGE,
        "it is overconfident: on the clean logs its 95% ellipse holds the truth in "
            + Text.percent(clean.coverage95())
            + " of frames; expected "
            + Text.percent(LEAST_COVERAGE)
            + " at least");
    ConformanceCheck.require(
        clean.medianBound() <= WIDEST_BOUND * clean.medianError(),
        Text.format(
            "it is underconfident: on the clean logs its 95%% bound is %.1f m for an error of %.2f"
                + " m; expected %.0f times the error at most",
            clean.medianBound(), clean.medianError(), WIDEST_BOUND));
  }
}
