package org.shadownav.ui.model;

import java.nio.file.Path;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.RouteResult;
import org.shadownav.simulation.Step;
import org.shadownav.simulation.WeakStretch;

/** All that the views share. */
public final class Planner {
  private final Events events = new Events();
  private final PluginState pluginState;
  private final Background background;
  private final Document document;
  private final RouteEditor routes;
  private final Jobs jobs;
  private final Results results;
  private final Duel duel;
  private final Playback playback;
  private final MapState map;
  private final Shading shading;
  private final Sketch sketch;
  private String status = "";

  public Planner(PluginSet plugins, Background background, Opened first) {
    pluginState = new PluginState(this, plugins);
    this.background = background;
    document = new Document(events, first);
    routes = new RouteEditor(document, events);
    jobs = new Jobs(events, background, this::plugins);
    results = new Results(document, events, jobs, this::plugins);
    duel = new Duel(document, events, jobs, this::plugins);
    playback = new Playback(document, results, events, jobs, this::plugins);
    map = new MapState(document, playback, events);
    shading = new Shading(this);
    sketch = new Sketch(this);
  }

  public Shading shading() {
    return shading;
  }

  public Sketch sketch() {
    return sketch;
  }

  public Events events() {
    return events;
  }

  /** Those that work now. Work that outlasts a moment should ask once. */
  public PluginSet plugins() {
    return pluginState.working();
  }

  public PluginState pluginState() {
    return pluginState;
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

  public Jobs jobs() {
    return jobs;
  }

  public Duel duel() {
    return duel;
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

  /** Replays a drive log on the terrain, and flies to it. */
  public void openLog(Path file) {
    playback.openLog(
        file,
        log -> {
          map.flyTo(log.steps().stream().map(Step::truth).toList());
          say("Replayed " + file + ". Press F8 to play it; Stop closes it.");
        });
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
