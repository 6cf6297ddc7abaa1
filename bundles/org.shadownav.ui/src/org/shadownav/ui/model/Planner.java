package org.shadownav.ui.model;

import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.RouteResult;
import org.shadownav.simulation.WeakStretch;

/** All that the views share. */
public final class Planner {
  private final Events events = new Events();
  private final PluginSet plugins;
  private final Background background;
  private final Document document;
  private final RouteEditor routes;
  private final Results results;
  private final Playback playback;
  private final MapState map;
  private String status = "";

  public Planner(PluginSet plugins, Background background, Opened first) {
    this.plugins = plugins;
    this.background = background;
    document = new Document(events, first);
    routes = new RouteEditor(document, events);
    results = new Results(document, events, background, plugins);
    playback = new Playback(document, results, events, background);
    map = new MapState(document, playback, events);
  }

  public Events events() {
    return events;
  }

  public PluginSet plugins() {
    return plugins;
  }

  public Background background() {
    return background;
  }

  public Document document() {
    return document;
  }

  public RouteEditor routes() {
    return routes;
  }

  public Results results() {
    return results;
  }

  public Playback playback() {
    return playback;
  }

  public MapState map() {
    return map;
  }

  /** The line at the foot of the window. */
  public String status() {
    return status;
  }

  public void say(String line) {
    status = line;
    events.fire(Change.STATUS);
  }

  /** Selects a route, and flies to one of its weak stretches. */
  public void show(RouteResult route, WeakStretch weak) {
    if (results.indexOf(route) >= 0) {
      document.select(Selection.ofRoute(results.indexOf(route)));
    }
    map.flyTo(route.course().between(weak.from() - 40, weak.to() + 40));
    say(weak.reason());
  }
}
