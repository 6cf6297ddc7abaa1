package org.shadownav.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.shadownav.mission.route.Course;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.ui.model.craters.CraterEditor;
import org.shadownav.ui.model.craters.PictureState;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.document.RouteEditor;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.map.MapLayers;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.map.PointPicker;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.results.LiveEstimate;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.results.ResultKeeper;
import org.shadownav.ui.model.results.SiteRenewal;
import org.shadownav.ui.model.runtime.BackgroundExecutor;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;
import org.shadownav.ui.model.runtime.PluginState;
import org.shadownav.ui.model.runtime.StatusLine;

/** All that the views share. It joins the parts, none of which knows it. */
public final class PlannerModel {
  /** The name of the job that opens a site. */
  public static final String OPENING = "Loading the terrain";

  private final Events events;
  private final StatusLine status;
  private final PluginState pluginState;
  private final BackgroundExecutor background;
  private final MissionDocument document;
  private final RouteEditor routes;
  private final Jobs jobs;
  private final EvaluationState results;
  private final SiteRenewal renewal;
  private final Playback playback;
  private final MapState map;
  private final MapLayers layers;
  private final PointPicker picker;
  private final PictureState pictures;
  private final CraterEditor craters;
  private final ResultKeeper keeper;
  private final LiveEstimate liveEstimate;

  public PlannerModel(
      PluginSet plugins, Events events, BackgroundExecutor background, OpenMission first) {
    this.events = events;
    status = new StatusLine(events);
    pluginState = new PluginState(events, plugins);
    this.background = background;
    document = new MissionDocument(events, first);
    routes = new RouteEditor(document, events);
    jobs = new Jobs(events, background, this::plugins);
    results = new EvaluationState(document, events, jobs, this::plugins);

    // It closes old sites only while no job runs, so it must hear of a result before the playback
    // starts one.
    renewal = new SiteRenewal(document, results, events, jobs, this::plugins);
    playback = new Playback(document, results, events, jobs, this::plugins);
    map = new MapState(document, playback, events);
    layers = new MapLayers(document, playback, map, events, jobs, status, this::plugins);
    picker = new PointPicker(document, routes, results, events, jobs, this::plugins);
    pictures = new PictureState(document, map, events, jobs, background, status, this::plugins);
    craters = new CraterEditor(document, routes, picker, map, events, status, pictures);
    keeper = new ResultKeeper(document, results, events, background);
    liveEstimate = new LiveEstimate(document, routes, results, events, background, status);
  }

  public SiteRenewal renewal() {
    return renewal;
  }

  public LiveEstimate liveEstimate() {
    return liveEstimate;
  }

  public ResultKeeper keeper() {
    return keeper;
  }

  public MapLayers layers() {
    return layers;
  }

  public PictureState pictures() {
    return pictures;
  }

  public CraterEditor craters() {
    return craters;
  }

  public PointPicker picker() {
    return picker;
  }

  public Events events() {
    return events;
  }

  /** The working plug-ins. A job must ask once and keep the answer, as they can be swapped. */
  public PluginSet plugins() {
    return pluginState.working();
  }

  public PluginState pluginState() {
    return pluginState;
  }

  public BackgroundExecutor background() {
    return background;
  }

  public MissionDocument document() {
    return document;
  }

  public RouteEditor routes() {
    return routes;
  }

  public EvaluationState results() {
    return results;
  }

  public Jobs jobs() {
    return jobs;
  }

  public Playback playback() {
    return playback;
  }

  public MapState map() {
    return map;
  }

  /** The line at the foot of the window. */
  public String status() {
    return status.text();
  }

  public StatusLine statusLine() {
    return status;
  }

  /** Whether the terrain of a site is being read. */
  public boolean isLoading() {
    return jobs.isRunning(OPENING);
  }

  public void say(String line) {
    status.say(line);
  }

  /** Replays a drive log on the terrain, and flies to it. */
  public void openLog(Path file, Consumer<List<String>> warn) {
    playback.openLog(
        file,
        (log, warnings) -> {
          map.flyTo(log.steps().stream().map(DriveStep::truth).toList());
          boolean onDem = document.terrain().contains(log.prior().position());
          say(
              "Replayed "
                  + file
                  + (onDem ? "" : ", which lies outside this DEM")
                  + ". Press F8 to play it; Stop closes it.");
          warn.accept(warnings);
        });
  }

  /** Selects a route, and flies to one of its weak stretches. */
  public void show(RouteSummary route, WeakStretch weak) {
    if (results.indexOf(route) >= 0) {
      document.select(Selection.ofRoute(results.indexOf(route)));
    }
    map.flyTo(
        new Course(route.route(), document.terrain().projection())
            .between(weak.from() - 40, weak.to() + 40));
    say(weak.reason());
  }
}
