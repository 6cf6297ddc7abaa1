package org.shadownav.ui.model.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RoutePlanning;
import org.shadownav.base.text.Text;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.planning.Objective;
import org.shadownav.plugins.PluginSet;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.RouteEditor;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;

/**
 * Places that are being clicked: for a keep-out zone, to measure, or for routes to be suggested
 * between.
 */
public final class PointPicker {
  private static final int SUGGESTIONS = 3;

  private final MissionDocument document;
  private final RouteEditor routes;
  private final EvaluationState results;
  private final Events events;
  private final Jobs jobs;
  private final Supplier<PluginSet> plugins;
  private Optional<Purpose> purpose = Optional.empty();
  private List<Place> places = List.of();
  private Objective objective = Objective.LOCALIZED;

  /** What the clicks are for. */
  public enum Purpose {
    ZONE("Click the corners of the keep-out zone. Press Enter to finish, or Esc to give up."),
    RULER("Click two or more places to measure between them. Esc ends."),
    SUGGESTION(
        "Click the start, then the goal. Ctrl+click adds a place on the way, and the start may be"
            + " the goal. Esc gives up.");

    private final String hint;

    Purpose(String hint) {
      this.hint = hint;
    }
  }

  public PointPicker(
      MissionDocument document,
      RouteEditor routes,
      EvaluationState results,
      Events events,
      Jobs jobs,
      Supplier<PluginSet> plugins) {
    this.document = document;
    this.routes = routes;
    this.results = results;
    this.events = events;
    this.jobs = jobs;
    this.plugins = plugins;
    events.on(this::cancel, Change.SITE);
  }

  public Optional<Purpose> purpose() {
    return purpose;
  }

  public List<Place> places() {
    return places;
  }

  /** What to do next, or what the ruler reads. */
  public String hint() {
    Purpose now = purpose.orElseThrow();
    if (now != Purpose.RULER || places.size() < 2) {
      return now.hint;
    }
    Terrain terrain = document.terrain();
    MapPoint from = terrain.projection().toMap(places.get(places.size() - 2));
    MapPoint to = terrain.projection().toMap(places.get(places.size() - 1));
    double leg = places.get(places.size() - 2).distanceTo(places.get(places.size() - 1));
    double rise = terrain.height(to) - terrain.height(from);
    return (places.size() == 2
            ? ""
            : Text.distance(new Route("", places).length()) + " in all. Last leg: ")
        + Text.distance(leg)
        + Text.format(
            " at %.0f° from true north",
            (Course.bearing(from, to) - terrain.northAt(from) + 720) % 360)
        + (Double.isNaN(rise)
            ? ""
            : Text.format(
                ", %s %.1f m (%.1f°)",
                rise < 0 ? "down" : "up",
                Math.abs(rise),
                Math.toDegrees(Math.atan2(Math.abs(rise), leg))))
        + ". Esc ends.";
  }

  public void begin(Purpose wanted) {
    routes.finishDrawing();
    change(Optional.of(wanted), List.of());
  }

  /** Begins to take the places that routes are to be suggested between. */
  public void beginSuggestion(Objective wanted) {
    objective = wanted;
    begin(Purpose.SUGGESTION);
  }

  public void cancel() {
    change(Optional.empty(), List.of());
  }

  private void change(Optional<Purpose> now, List<Place> clicked) {
    purpose = now;
    places = clicked;
    events.fire(Change.SELECTION);
  }

  /** Adds a place. The second ends a suggestion, unless more are to come. */
  public void add(Place place, boolean more) {
    boolean suggesting = purpose.equals(Optional.of(Purpose.SUGGESTION));
    // A route may come back to a place, but a zone may not.
    if (!places
        .subList(
            purpose.equals(Optional.of(Purpose.ZONE)) ? 0 : Math.max(0, places.size() - 1),
            places.size())
        .contains(place)) {
      change(purpose, Stream.concat(places.stream(), Stream.of(place)).toList());
    }
    if (suggesting && places.size() > 1 && !more) {
      finish();
    }
  }

  /** Makes what the places are for, if they are enough. */
  public void finish() {
    List<Place> clicked = places;
    boolean zone = purpose.equals(Optional.of(Purpose.ZONE));
    boolean suggesting = purpose.equals(Optional.of(Purpose.SUGGESTION));
    cancel();
    if (zone && clicked.size() > 2) {
      List<KeepOutZone> zones = new ArrayList<>(document.mission().zones());
      zones.add(new KeepOutZone("Zone " + (zones.size() + 1), clicked));
      document.edit("Add Keep-Out Zone", document.mission().withZones(zones));
    } else if (suggesting && clicked.size() > 1) {
      suggest(
          new RoutePlanning(
              clicked,
              Schedule.OPEN,
              objective,
              objective == Objective.LOCALIZED ? SUGGESTIONS : 1));
    }
  }

  /** Suggests routes through the selected route's stations, in their order or in the best one. */
  public void suggestThroughStations(boolean anyOrder) {
    routes.finishDrawing();
    suggest(
        RoutePlanning.throughStationsOf(
            document.route().orElseThrow(), Objective.LOCALIZED, SUGGESTIONS, anyOrder));
  }

  private void suggest(RoutePlanning planning) {
    OpenSite site = document.openSite(plugins.get());
    jobs.start(
        "Searching for routes",
        "No route could be suggested",
        job -> planning.search(site, job),
        found -> {
          int first = document.mission().routes().size();
          routes.add("Suggest Routes", found);
          document.select(Selection.ofRoute(first));
          results.evaluate();
        });
  }
}
