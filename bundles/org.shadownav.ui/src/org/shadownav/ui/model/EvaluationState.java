package org.shadownav.ui.model;

import java.util.Optional;
import java.util.function.Supplier;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteEvaluation;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.ui.model.document.MissionDocument;

/** The last evaluation, and the one under way. */
public final class EvaluationState {
  private static final String JOB = "Evaluating";

  private final MissionDocument document;
  private final Events events;
  private final Jobs jobs;
  private final Supplier<PluginSet> plugins;
  private Optional<Evaluation> evaluation = Optional.empty();
  private boolean firstResult;

  public EvaluationState(
      MissionDocument document, Events events, Jobs jobs, Supplier<PluginSet> plugins) {
    this.document = document;
    this.events = events;
    this.jobs = jobs;
    this.plugins = plugins;
    events.on(this::forget, Change.SITE);
  }

  private void forget() {
    evaluation = Optional.empty();
    events.fire(Change.RESULTS);
  }

  /** Evaluates the mission as it stands. The user can go on editing meanwhile. */
  public void evaluate() {
    OpenSite site = document.openSite(plugins.get());
    jobs.start(
        JOB,
        "The routes could not be evaluated",
        job ->
            RouteEvaluation.run(
                site, job, Optional.of(estimate -> job.meanwhile(() -> show(estimate)))),
        this::show);
  }

  /** Finds the margins of every route, after evaluating them if the last result no longer holds. */
  public void findMargins() {
    OpenSite site = document.openSite(plugins.get());
    Optional<Evaluation> current = evaluation.filter(last -> !isOutdated() && !last.isPartial());
    jobs.start(
        JOB,
        "The margins could not be found",
        job ->
            RouteEvaluation.withMargins(
                current.orElseGet(
                    () -> {
                      Evaluation fresh =
                          RouteEvaluation.run(
                              site,
                              job,
                              Optional.of(estimate -> job.meanwhile(() -> show(estimate))));
                      job.meanwhile(() -> show(fresh));
                      return fresh;
                    }),
                job),
        this::show);
  }

  /** Whether there is a result, and it is the first of its evaluation: later ones only add runs. */
  public boolean isFirstResult() {
    return firstResult && evaluation.isPresent();
  }

  private void show(Evaluation result) {
    firstResult =
        evaluation
            .filter(last -> last.scenario().estimator() == result.scenario().estimator())
            .isEmpty();
    evaluation = Optional.of(result);
    events.fire(Change.RESULTS);
  }

  /** Whether the evaluation is an estimate from its first runs, still under way or cancelled. */
  public boolean isPartial() {
    return evaluation.filter(Evaluation::isPartial).isPresent();
  }

  public boolean isEvaluating() {
    return jobs.isRunning(JOB);
  }

  public Optional<Evaluation> evaluation() {
    return evaluation;
  }

  /** Whether the evaluation no longer describes the mission. Undoing the edit brings it back. */
  public boolean isOutdated() {
    return evaluation
        .filter(
            last ->
                !sameSettings(last)
                    || !last.scenario().mission().routes().equals(document.mission().routes()))
        .isPresent();
  }

  /** The result of a route, while neither the route nor a setting has changed. */
  public Optional<RouteResult> of(Route route) {
    return evaluation
        .filter(this::sameSettings)
        .flatMap(
            last ->
                last.routes().stream()
                    .filter(result -> result.course().route().equals(route))
                    .findFirst());
  }

  /** The index in the mission of the route that a result is named after; -1 if it is gone. */
  public int indexOf(RouteResult result) {
    return document.mission().routes().stream().map(Route::name).toList().indexOf(result.name());
  }

  private boolean sameSettings(Evaluation last) {
    return changedPlugin(last, plugins.get()).isEmpty()
        && haveSameSettings(last.scenario().mission(), document.mission(), plugins.get());
  }

  /** A plug-in that a result was made with, and that has since been replaced or removed. */
  static Optional<InstalledPlugin<?>> changedPlugin(Evaluation last, PluginSet now) {
    return last.scenario().plugins().stream().filter(used -> !now.has(used)).findFirst();
  }

  /** What outdated the evaluation: the mission, or a plug-in. */
  public String whatChanged() {
    return evaluation
        .flatMap(last -> changedPlugin(last, plugins.get()))
        .map(used -> "the " + used.kind() + " plug-in " + Text.quote(used.id()))
        .orElse("the mission");
  }

  static boolean haveSameSettings(Mission then, Mission now, PluginSet plugins) {
    return then.zones().equals(now.zones())
        && (then.settings().equals(now.settings())
            || FilterConfiguration.allGroups(plugins).stream()
                .allMatch(group -> then.stored(group).equals(now.stored(group))));
  }
}
