package org.shadownav.application.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteEvaluation;
import org.shadownav.application.TaskMonitor;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;

/**
 * The results of the routes that were last evaluated with one set of inputs. A run depends on no
 * other route, so after an edit only the routes that it changed need to be driven.
 */
public final class FinishedRoutes {
  public static final FinishedRoutes NONE = new FinishedRoutes(List.of(), List.of());

  /** Results that are kept beyond the mission's own, so that undoing an edit costs no driving. */
  private static final int SPARE = 6;

  private final List<Object> inputs;
  private final List<Entry> entries;

  private record Entry(RouteResult result, Optional<RouteMargins> margins) {}

  private FinishedRoutes(List<Object> inputs, List<Entry> entries) {
    this.inputs = inputs;
    this.entries = entries;
  }

  private static List<Object> inputsOf(OpenSite site) {
    return List.of(
        site.mission()
            .withRoutes(List.of())
            .withSite(
                site.mission()
                    .site()
                    .withLayers(
                        site.mission().site().layers().stream()
                            .map(layer -> layer.coloured(Optional.empty(), List.of()))
                            .toList())),
        site.ground().landscape(),
        site.ground().catalogue(),
        site.plugins().all());
  }

  /** These and the routes of a whole evaluation of a site. Those with other inputs are dropped. */
  public FinishedRoutes plus(OpenSite site, Evaluation evaluation) {
    // There the number of runs depends on all the routes.
    if (evaluation.scenario().evaluation().get(EvaluationSettings.UNTIL_SETTLED)) {
      return NONE;
    }
    Stream<Entry> fresh =
        evaluation.routes().stream()
            .map(
                route ->
                    new Entry(
                        route,
                        evaluation
                            .marginsOf(route)
                            .or(() -> find(site, route.course().route()).flatMap(Entry::margins))));
    Stream<Entry> spare =
        entries.stream()
            .filter(
                entry ->
                    inputs.equals(inputsOf(site))
                        && !site.mission().routes().contains(entry.result().course().route()))
            .limit(SPARE);
    return new FinishedRoutes(inputsOf(site), Stream.concat(fresh, spare).toList());
  }

  private Optional<Entry> find(OpenSite site, Route route) {
    return entries.stream()
        .filter(entry -> entry.result().course().route().equals(route))
        .findFirst()
        .filter(any -> inputs.equals(inputsOf(site)));
  }

  /** Gives what {@link RouteEvaluation#run} would, but drives only the routes that are not here. */
  public Evaluation evaluate(OpenSite site, TaskMonitor monitor, Consumer<Evaluation> interim) {
    Stream<Entry> restarted =
        site.mission().routes().stream()
            .filter(route -> inputs.equals(inputsOf(site)) && find(site, route).isEmpty())
            .flatMap(
                route ->
                    entries.stream()
                        .filter(
                            entry ->
                                withoutStart(entry.result().course().route())
                                    .equals(withoutStart(route)))
                        .limit(1)
                        .map(
                            entry -> new Entry(entry.result().startingAs(route), entry.margins())));
    return new FinishedRoutes(inputs, Stream.concat(entries.stream(), restarted).toList())
        .complete(site, monitor, interim);
  }

  private static Route withoutStart(Route route) {
    return route.scheduled(route.schedule().withStart(Optional.empty()));
  }

  private Evaluation complete(OpenSite site, TaskMonitor monitor, Consumer<Evaluation> interim) {
    List<Route> all = site.mission().routes();
    List<Route> changed = all.stream().filter(route -> find(site, route).isEmpty()).toList();
    if (changed.equals(all)) {
      return RouteEvaluation.run(site, monitor, Optional.of(interim));
    }
    Scenario scenario = site.scenario(monitor);
    if (changed.isEmpty()) {
      List<Entry> kept = all.stream().map(route -> find(site, route).orElseThrow()).toList();
      List<RouteMargins> margins =
          kept.stream().flatMap(entry -> entry.margins().stream()).toList();
      return new Evaluation(
          scenario,
          kept.stream().map(Entry::result).toList(),
          margins.size() == kept.size() ? margins : List.of());
    }
    UnaryOperator<Evaluation> whole =
        part ->
            new Evaluation(
                scenario.after(part.scenario().runs()),
                all.stream()
                    .map(
                        route ->
                            find(site, route)
                                .map(Entry::result)
                                .orElseGet(() -> part.routes().get(changed.indexOf(route))))
                    .toList(),
                List.of());
    return whole.apply(
        RouteEvaluation.run(
            site.with(site.mission().withRoutes(changed)),
            monitor,
            Optional.of(estimate -> interim.accept(whole.apply(estimate)))));
  }
}
