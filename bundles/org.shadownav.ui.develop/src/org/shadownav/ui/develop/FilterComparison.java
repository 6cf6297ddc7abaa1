package org.shadownav.ui.develop;

import java.util.List;
import java.util.function.Supplier;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteEvaluation;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;

/** Two filters or resamplers on one route, with the same seeds. */
public final class FilterComparison {
  private static final String JOB = "Comparing filters";

  private final MissionDocument document;
  private final Events events;
  private final Jobs jobs;
  private final Supplier<PluginSet> plugins;
  private List<Evaluation> sides = List.of();

  /** What one side runs. */
  public record Choice(String filter, String resampler) {}

  public FilterComparison(
      MissionDocument document, Events events, Jobs jobs, Supplier<PluginSet> plugins) {
    this.document = document;
    this.events = events;
    this.jobs = jobs;
    this.plugins = plugins;
    events.on(() -> show(List.of()), Change.SITE);
  }

  /** Evaluates the selected route once for each choice. */
  public void start(List<Choice> choices) {
    Mission mission = document.mission().withRoutes(List.of(document.route().orElseThrow()));
    OpenSite site = document.openSite(plugins.get()).with(mission);
    jobs.start(
        JOB,
        "The filters could not be compared",
        job ->
            choices.stream()
                .map(
                    choice ->
                        RouteEvaluation.withFilter(site, choice.filter(), choice.resampler(), job))
                .toList(),
        this::show);
  }

  private void show(List<Evaluation> results) {
    sides = results;
    events.fire(Change.FILTER_COMPARISON);
  }

  /** None before the first comparison. */
  public List<Evaluation> sides() {
    return sides;
  }

  /** Whether the route or a setting, other than the two that are compared, has since changed. */
  public boolean isOutdated() {
    return sides.stream()
            .anyMatch(side -> !side.scenario().plugins().stream().allMatch(plugins.get()::has))
        || sides.stream()
            .limit(1)
            .map(Evaluation::scenario)
            .anyMatch(
                then ->
                    !document.mission().routes().containsAll(then.mission().routes())
                        || !EvaluationState.haveSameSettings(
                            then.mission(),
                            FilterConfiguration.choose(
                                document.mission(),
                                then.estimator().filter().id(),
                                then.estimator().resampler().id()),
                            plugins.get()));
  }
}
