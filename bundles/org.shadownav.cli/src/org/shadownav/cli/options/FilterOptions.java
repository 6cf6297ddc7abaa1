package org.shadownav.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shadownav.api.AidKind;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.localization.OdometryFilter;
import org.shadownav.localization.paper.PaperFilter;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a filter and change any setting. */
public final class FilterOptions {
  @Option(
      names = "--filter",
      paramLabel = "ID",
      order = 20,
      description =
          "robust (ours; the default), shadownav (the paper's), odometry, or a plug-in's.")
  private Optional<String> filter = Optional.empty();

  @Option(
      names = "--resampler",
      paramLabel = "ID",
      order = 21,
      description = "systematic (the default), multinomial, residual, stratified, or a plug-in's.")
  private Optional<String> resampler = Optional.empty();

  @Option(
      names = "--particles",
      paramLabel = "N",
      order = 22,
      description = "The filter's number of particles.")
  private Optional<String> particles = Optional.empty();

  @Option(
      names = "--aids",
      paramLabel = "KIND,...",
      order = 19,
      description = "What corrects the odometry: any of craters (the default), tilt and relief.")
  private List<String> aids = new ArrayList<>();

  @Mixin private SettingOptions settings = new SettingOptions();

  /** Whether an option chooses the filter, or how it works. */
  public static boolean isOfFilter(String option) {
    return List.of("--filter", "--resampler", "--particles").contains(option);
  }

  /**
   * Whether a setting is of the filter or of the number of runs, which only driving has use for.
   */
  public static boolean isOfRuns(String setting) {
    return Subcommand.isAmong(
        setting,
        "filter",
        "resampler",
        "evaluation.filter",
        "evaluation.resampler",
        "evaluation.runs",
        "evaluation.untilSettled",
        "evaluation.mostRuns");
  }

  public boolean namesAids() {
    return !aids.isEmpty();
  }

  public Mission applyTo(Mission mission, PluginSet plugins) {
    Mission changed = settings.applyTo(mission, plugins);
    changed =
        SettingOptions.set(
            changed, "--filter", SettingGroup.EVALUATION, EvaluationSettings.FILTER, filter);
    changed =
        SettingOptions.set(
            changed,
            "--resampler",
            SettingGroup.EVALUATION,
            EvaluationSettings.RESAMPLER,
            resampler);
    if (namesAids()) {
      Set<AidKind> kinds =
          InputException.at("--aids", () -> EvaluationSettings.parseAids(String.join(",", aids)));
      changed =
          changed.with(
              SettingGroup.EVALUATION,
              EvaluationSettings.AIDS.key(),
              EvaluationSettings.text(kinds));
    }
    InstalledPlugin<LocalizationFilter> chosen = FilterConfiguration.of(changed, plugins).filter();
    // Dead reckoning has no particles, and a script that loops over the filters must still work.
    boolean hasParticles =
        chosen.settings().stream()
            .anyMatch(setting -> setting.key().equals(PaperFilter.PARTICLES.key()));
    if (!hasParticles && particles.isPresent()) {
      Terminal.warn("--particles has no effect on the filter " + Text.quote(chosen.id()));
    }
    if (chosen.id().equals(OdometryFilter.ID) && resampler.isPresent()) {
      Terminal.warn("--resampler has no effect on the filter " + Text.quote(chosen.id()));
    }
    return hasParticles
        ? SettingOptions.set(
            changed,
            "--particles",
            FilterConfiguration.groupOf(chosen),
            PaperFilter.PARTICLES,
            particles)
        : changed;
  }
}
