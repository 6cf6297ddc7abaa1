package org.shadownav.ui.develop;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.application.detectors.DetectorResult;
import org.shadownav.application.detectors.DetectorScoring;
import org.shadownav.application.results.DetectorEffect;
import org.shadownav.base.InputException;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginKind;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;
import org.shadownav.ui.model.runtime.PluginState;

/** Each detector's score on the standard scenes, and its effect on the selected route. */
public final class DetectorComparison {
  private static final String SCORING = "Scoring detectors";
  private static final String DRIVING = "Comparing detectors";

  private final MissionDocument document;
  private final PluginState pluginState;
  private final Events events;
  private final Jobs jobs;
  private final Map<String, Answer<DetectorResult>> scores = new HashMap<>();
  private final Map<String, Answer<Effect>> effects = new HashMap<>();
  private List<List<Object>> lastScored = List.of();

  /**
   * An answer holds while its inputs do. They name plug-ins by text, to let a replaced one be
   * unloaded.
   */
  private record Answer<T>(List<Object> inputs, T value) {}

  /** The share of runs within the limit, or else why there is none. */
  public record Effect(Optional<Proportion> withinLimit, String fault) {}

  public DetectorComparison(
      MissionDocument document, PluginState pluginState, Events events, Jobs jobs) {
    this.document = document;
    this.pluginState = pluginState;
    this.events = events;
    this.jobs = jobs;
  }

  private List<String> detectors() {
    return PluginSet.ids(pluginState.working().detectors());
  }

  private Stream<InstalledPlugin<?>> usersPlugins() {
    return pluginState.entries().stream()
        .filter(entry -> entry.file().isPresent())
        .flatMap(entry -> entry.plugins().stream());
  }

  /**
   * Those that the user installed, but for the other detectors. The built-in ones do not change.
   */
  private List<String> versions(String detector) {
    return usersPlugins()
        .filter(one -> !List.of(PluginKind.LAYER.id(), PluginKind.VIEW.id()).contains(one.kind()))
        .filter(
            one -> one.id().equals(detector) || !pluginState.working().detectors().contains(one))
        .map(one -> one.group() + " " + one.revision().fingerprint())
        .toList();
  }

  private List<Object> scoreInputs(String detector) {
    Mission mission = document.mission();
    String stereo = mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.STEREO);
    return List.of(
        versions(detector),
        stereo,
        mission.stored(SettingGroup.RIG),
        mission.stored(PerceptionPipeline.PERCEPTION),
        Stream.of("detector." + detector, "stereo." + stereo)
            .map(group -> mission.settings().getOrDefault(group, Map.of()))
            .toList(),
        detector);
  }

  private List<Object> effectInputs(Route route, String detector) {
    return List.of(
        versions(detector),
        document.site().siteFingerprints(),
        DetectorEffect.mission(document.mission(), route, detector));
  }

  private static <T> Optional<T> current(
      Map<String, Answer<T>> answers, String detector, Supplier<List<Object>> inputs) {
    return Optional.ofNullable(answers.get(detector))
        .filter(answer -> answer.inputs().equals(inputs.get()))
        .map(Answer::value);
  }

  public Optional<DetectorResult> scoreOf(String detector) {
    return current(scores, detector, () -> scoreInputs(detector));
  }

  /** On the selected route. */
  public Optional<Effect> effectOf(String detector) {
    return document
        .route()
        .flatMap(route -> current(effects, detector, () -> effectInputs(route, detector)));
  }

  public boolean isScoring() {
    return jobs.isRunning(SCORING);
  }

  public boolean isDriving() {
    return jobs.isRunning(DRIVING);
  }

  /** Scores what has no score, but does not start again what was cancelled or has failed. */
  public void scoreNew() {
    if (!detectors().stream().map(this::scoreInputs).toList().equals(lastScored)) {
      score();
    }
  }

  private void score() {
    lastScored = detectors().stream().map(this::scoreInputs).toList();
    Map<String, List<Object>> asked =
        detectors().stream()
            .filter(id -> scoreOf(id).isEmpty())
            .collect(Collectors.toMap(id -> id, this::scoreInputs));
    Mission mission = document.mission();
    PluginSet plugins = pluginState.working();
    if (!asked.isEmpty()) {
      jobs.start(
          SCORING,
          "The detectors could not be scored",
          job ->
              DetectorScoring.standard(mission, List.copyOf(asked.keySet()), plugins, job)
                  .results(),
          results -> {
            results.forEach(
                result ->
                    scores.put(
                        result.detector(),
                        new Answer<>(
                            Objects.requireNonNull(asked.get(result.detector())), result)));
            events.fire(Change.DETECTOR_COMPARISON);
          });
    }
  }

  /** Scores the detectors, and drives the selected route with each on the same seeds. */
  public void compare() {
    if (!isScoring()) {
      score();
    }
    document.route().ifPresent(this::drive);
  }

  /** The mission's own detector, then the one that the view has selected, then the user's. */
  private int priority(String detector) {
    if (detector.equals(
        document.mission().get(SettingGroup.EVALUATION).get(EvaluationSettings.DETECTOR))) {
      return 0;
    }
    if (pluginState.chosen().stream()
        .flatMap(entry -> entry.plugins().stream())
        .anyMatch(one -> one.id().equals(detector))) {
      return 1;
    }
    return usersPlugins().anyMatch(one -> one.id().equals(detector)) ? 2 : 3;
  }

  private void drive(Route route) {
    OpenSite site = document.openSite(pluginState.working());
    Map<String, List<Object>> asked = new LinkedHashMap<>();
    // Measuring a detector takes a minute or two, so those that matter most come first.
    detectors().stream()
        .filter(id -> effectOf(id).flatMap(Effect::withinLimit).isEmpty())
        .sorted(Comparator.comparingInt(this::priority))
        .forEach(id -> asked.put(id, effectInputs(route, id)));
    jobs.start(
        DRIVING,
        "The detectors could not be compared",
        job -> {
          asked.forEach(
              (id, inputs) -> {
                Effect effect =
                    effect(site.with(DetectorEffect.mission(site.mission(), route, id)), job);
                job.meanwhile(
                    () -> {
                      effects.put(id, new Answer<>(inputs, effect));
                      events.fire(Change.DETECTOR_COMPARISON);
                    });
              });
          return route;
        },
        driven -> {});
  }

  /** One detector that fails does not stop the others. */
  private static Effect effect(OpenSite site, Jobs.Run job) {
    try {
      return new Effect(Optional.of(DetectorEffect.withinLimit(site, job)), "");
    } catch (InputException e) {
      return new Effect(Optional.empty(), String.valueOf(e.getMessage()));
    }
  }
}
