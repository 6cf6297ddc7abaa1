package org.shadownav.ui.model.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteEvaluation;
import org.shadownav.application.results.FinishedRoutes;
import org.shadownav.application.results.ResultSummary;
import org.shadownav.application.results.StoredResults;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;

/** The last evaluation, the one under way, and those that the user has pinned. */
public final class EvaluationState {
  private static final String JOB = "Evaluating";
  private static final String NOT_EVALUATED = "The routes could not be evaluated";

  private final MissionDocument document;
  private final Events events;
  private final Jobs jobs;
  private final Supplier<PluginSet> plugins;
  private Optional<Evaluation> evaluation = Optional.empty();
  private Optional<ResultSummary> summary = Optional.empty();
  private List<ResultSummary> pinned = List.of();
  private int compared;
  private boolean firstResult;

  private FinishedRoutes finished = FinishedRoutes.NONE;
  private Purpose purpose = Purpose.ASKED;
  private Optional<Mission> underWay = Optional.empty();

  /** Why the last evaluation was started. A committed one leads on to margins or to a report. */
  private enum Purpose {
    UNASKED,
    ASKED,
    COMMITTED
  }

  /** Every frame of the map asks what has changed, so the last answer is kept with its question. */
  private List<Object> checked = List.of();

  private Optional<String> changedInput = Optional.empty();

  private record Outcome(Evaluation evaluation, ResultSummary summary) {}

  public EvaluationState(
      MissionDocument document, Events events, Jobs jobs, Supplier<PluginSet> plugins) {
    this.document = document;
    this.events = events;
    this.jobs = jobs;
    this.plugins = plugins;
    events.on(this::dropRuns, Change.SITE);
    events.on(this::forget, Change.DOCUMENT);
  }

  /** The runs refer to the site that is being left. Their summary stays. */
  private void dropRuns() {
    evaluation = Optional.empty();
    finished = FinishedRoutes.NONE;
    events.fire(Change.RESULTS);
  }

  private void forget() {
    summary = Optional.empty();
    purpose = Purpose.ASKED;
    pinned = List.of();
    events.fire(Change.RESULTS);
  }

  /** Shows stored results, unless the mission has been evaluated meanwhile. */
  void restore(StoredResults stored) {

    summary = summary.or(stored::latest);
    pinned = Stream.concat(stored.pinned().stream(), pinned.stream()).toList();
    compared = pinned.size() - 1;
    events.fire(Change.RESULTS);
  }

  /** Evaluates the mission as it stands. The user can go on editing meanwhile. */
  public void evaluate() {
    if (!isOutdated() && !isPartial()) {
      // Nothing has changed, so the user wants the runs driven again.
      finished = FinishedRoutes.NONE;
    }
    start(Purpose.ASKED, NOT_EVALUATED, (job, drive) -> Optional.of(drive.get()), any -> {});
  }

  /** Whether the result holds, and more runs could settle a route's grade. */
  public boolean canAddRuns() {
    return !isEvaluating()
        && !isOutdated()
        && summary
            .filter(
                last ->
                    last.runs() < EvaluationSettings.RUNS.maximum()
                        && last.routes().stream().anyMatch(route -> route.expected().isTooClose()))
            .isPresent();
  }

  /** Evaluates with four times the runs, which halves each interval. */
  public void addRuns() {
    document.edit(
        "More Runs",
        document
            .mission()
            .with(
                SettingGroup.EVALUATION,
                EvaluationSettings.RUNS.key(),
                (int)
                    Math.min(
                        EvaluationSettings.RUNS.maximum(), 4.0 * summary.orElseThrow().runs())));
    evaluate();
  }

  /** As {@link #evaluate()}, followed by an action on the whole result. */
  public void evaluate(Consumer<Evaluation> then) {
    start(Purpose.COMMITTED, NOT_EVALUATED, (job, drive) -> Optional.of(drive.get()), then);
  }

  /** The same with no dialog if the mission is refused, since the user did not ask. */
  void evaluateUnasked(Consumer<String> refusal) {
    start(
        Purpose.UNASKED,
        NOT_EVALUATED,
        (job, drive) -> {
          try {
            return Optional.of(drive.get());
          } catch (InputException e) {
            job.meanwhile(() -> refusal.accept(String.valueOf(e.getMessage())));
            return Optional.empty();
          }
        },
        any -> {});
  }

  /** Finds the margins of every route, after evaluating them if the last result no longer holds. */
  public void findMargins() {
    Function<Evaluation, Outcome> summarize = summarizer();
    Optional<Evaluation> current = evaluation.filter(last -> !isOutdated() && !last.isPartial());
    start(
        Purpose.COMMITTED,
        "The margins could not be found",
        (job, drive) -> {
          Evaluation plain = current.orElseGet(drive);
          showMeanwhile(job, summarize.apply(plain));
          return Optional.of(RouteEvaluation.withMargins(plain, job));
        },
        any -> {});
  }

  /** The work is given its job, and the means to evaluate the mission as it stands now. */
  private void start(
      Purpose why,
      String titleIfFailed,
      BiFunction<Jobs.Run, Supplier<Evaluation>, Optional<Evaluation>> work,
      Consumer<Evaluation> then) {
    OpenSite site = withSearchedPictures(document.openSite(plugins.get()));
    Function<Evaluation, Outcome> summarize = summarizer();
    FinishedRoutes known = finished;
    purpose = why;
    underWay = Optional.of(site.mission());
    jobs.start(
        JOB,
        titleIfFailed,
        job ->
            work.apply(
                    job,
                    () ->
                        known.evaluate(
                            site, job, estimate -> showMeanwhile(job, summarize.apply(estimate))))
                .map(summarize),
        done ->
            done.ifPresent(
                outcome -> {
                  finished = finished.plus(site, outcome.evaluation());
                  show(outcome);
                  then.accept(outcome.evaluation());
                }));
  }

  /**
   * The last evaluation's ground has the craters of its pictures, which take a second to merge
   * again.
   */
  private OpenSite withSearchedPictures(OpenSite site) {
    return evaluation
        .map(last -> last.scenario().ground())
        .filter(ground -> ground.landscape() == site.ground().landscape())
        .map(
            ground ->
                new OpenSite(site.mission(), ground, site.plugins(), site.sources(), site.notes()))
        .orElse(site);
  }

  void cancelUnasked() {
    if (purpose == Purpose.UNASKED) {
      jobs.cancel(JOB);
    }
  }

  /** Whether margins or a report are under way, which an edit must not cancel. */
  boolean isCommitted() {
    return isEvaluating() && purpose == Purpose.COMMITTED;
  }

  /** Whether the mission as it stands is being evaluated, or has its whole result. */
  public boolean isCurrentOrUnderWay() {
    return isEvaluating()
        ? underWay.equals(Optional.of(document.mission()))
        : summary.isPresent() && !isOutdated() && !isPartial();
  }

  private Function<Evaluation, Outcome> summarizer() {
    Map<String, String> site = document.site().siteFingerprints();
    return result -> new Outcome(result, ResultSummary.of(result, site));
  }

  private void showMeanwhile(Jobs.Run job, Outcome outcome) {
    job.meanwhile(() -> show(outcome));
  }

  private void show(Outcome outcome) {
    firstResult =
        evaluation
            .filter(
                last -> last.scenario().estimator() == outcome.evaluation().scenario().estimator())
            .isEmpty();
    evaluation = Optional.of(outcome.evaluation());
    summary = Optional.of(outcome.summary());
    events.fire(Change.RESULTS);
    firstResult = false;
  }

  /**
   * While a result is announced: whether it is the first of its evaluation. Later ones only add
   * runs.
   */
  public boolean isFirstResult() {
    return firstResult;
  }

  /** Whether the result is an estimate from its first runs, still under way or cancelled. */
  public boolean isPartial() {
    return summary.filter(ResultSummary::partial).isPresent();
  }

  public boolean isEvaluating() {
    return jobs.isRunning(JOB);
  }

  /** The last evaluation with all its runs. A result that was read from a file has none. */
  public Optional<Evaluation> evaluation() {
    return evaluation;
  }

  /** What the views show. */
  public Optional<ResultSummary> summary() {
    return summary;
  }

  /** Whether the result no longer describes the mission. Undoing the edit brings it back. */
  public boolean isOutdated() {
    return summary
        .filter(
            last ->
                changedInput(last).isPresent()
                    || !last.evaluatedRoutes().equals(document.mission().routes()))
        .isPresent();
  }

  /** What outdated the result, as the subject of a sentence. */
  public String whatChanged() {
    return summary.flatMap(this::changedInput).orElse("a route");
  }

  private Optional<String> changedInput(ResultSummary last) {
    Mission mission = document.mission();
    Map<String, String> site = document.site().siteFingerprints();
    List<Object> question =
        List.of(last.inputs(), mission.withRoutes(List.of()), site, plugins.get());
    if (!question.equals(checked)) {
      changedInput = last.inputs().changedIn(mission, site, plugins.get());
      checked = question;
    }
    return changedInput;
  }

  /** The result of a route, while neither the route nor another input has changed. */
  public Optional<RouteSummary> of(Route route) {
    return summary
        .filter(last -> changedInput(last).isEmpty())
        .flatMap(last -> last.named(route.name()))
        .filter(result -> result.route().equals(route));
  }

  /** The last result that is named after the selected route, though it may be outdated. */
  public Optional<RouteSummary> selected() {
    return document.route().flatMap(route -> summary.flatMap(last -> last.named(route.name())));
  }

  /** Whether a route of the shown result is still in the mission, with the same inputs. */
  public boolean isCurrent(RouteSummary result) {
    return document.mission().routes().contains(result.route()) && of(result.route()).isPresent();
  }

  /** The index in the mission of the route that a result is named after; -1 if it is gone. */
  public int indexOf(RouteSummary result) {
    return document.mission().routes().stream().map(Route::name).toList().indexOf(result.name());
  }

  /** The oldest first. */
  public List<ResultSummary> pinned() {
    return pinned;
  }

  public boolean canPin() {
    return summary.filter(last -> !last.partial() && !pinned.contains(last)).isPresent();
  }

  /** Keeps the shown result, to compare later ones with. */
  public void pin() {
    pinned = Stream.concat(pinned.stream(), summary.stream()).toList();
    compareWith(pinned.size() - 1);
  }

  /** Drops the pinned result that is being compared. */
  public void unpin() {
    ResultSummary dropped = comparedPin().orElseThrow();
    pinned = pinned.stream().filter(other -> other != dropped).toList();
    compareWith(pinned.size() - 1);
  }

  /** Chooses the pinned result to compare with, by its index. */
  public void compareWith(int index) {
    compared = index;
    events.fire(Change.RESULTS);
  }

  public Optional<ResultSummary> comparedPin() {
    return pinned.isEmpty() ? Optional.empty() : Optional.of(pinned.get(compared));
  }

  public static boolean haveSameSettings(Mission then, Mission now, PluginSet plugins) {
    return then.zones().equals(now.zones())
        && (then.settings().equals(now.settings())
            || FilterConfiguration.allGroups(plugins).stream()
                .allMatch(group -> then.stored(group).equals(now.stored(group))));
  }
}
