package org.shadownav.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.planning.Objective;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.ui.model.DriveFollowing;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.RouteProposals;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.RouteEditor;
import org.shadownav.ui.model.document.StationEditor;
import org.shadownav.ui.model.map.MapCamera;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.map.PointPicker;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** What each command of the application model does, and when it can. */
final class WindowActions implements Actions {
  private final Map<String, Action> actions = new HashMap<>();
  private final Session session;
  private final PlannerModel planner;
  private final MissionDocument document;

  private record Action(BooleanSupplier enabled, Runnable work) {}

  WindowActions(Session session, ViewLayout layout) {
    this.session = session;
    planner = session.planner();
    document = planner.document();
    fileActions(layout);
    editActions();
    stationActions(layout);
    playActions(layout);
    reviewActions(layout);
    viewActions(layout);
    pluginActions(layout);
    new PictureActions(planner, session.dialogs())
        .register(this::add, () -> layout.show(View.CRATERS));
  }

  private void pluginActions(ViewLayout layout) {
    PluginFiles files = session.pluginFiles();
    files.setView(() -> layout.show(View.PLUGINS));
    add(
        "installPlugin",
        () -> {
          layout.show(View.PLUGINS);
          files.install();
        });
    add(
        "compareDetectors",
        () -> !planner.detectorComparison().isDriving(),
        planner.detectorComparison()::compare);
    add("togglePlugin", files::isFileChosen, files::toggle);
    add("removePlugin", files::isFileChosen, files::remove);
    add("checkPlugin", files::canCheck, files::check);
  }

  private void add(String id, Runnable work) {
    add(id, () -> true, work);
  }

  private void add(String id, BooleanSupplier enabled, Runnable work) {
    actions.put(id, new Action(enabled, work));
  }

  private boolean hasRoute() {
    return document.route().isPresent();
  }

  private void fileActions(ViewLayout layout) {
    MissionFiles files = session.files();
    Exports exports = new Exports(planner, session.dialogs());
    add("new", files::newFromDem);
    add("newAtSite", files::newAtNamedSite);
    add("open", files::open);
    add("demo", files::openDemo);
    add("save", files::save);
    add("saveAs", files::saveAs);
    VectorImports imports = new VectorImports(planner, session.dialogs());
    add("importRoutes", imports::routes);
    add("importZones", imports::zones);
    add(
        "openLog",
        () ->
            session
                .dialogs()
                .fileToOpen("Open Drive Log", new Dialogs.Kind("Drive logs", "*.jsonl"))
                .ifPresent(planner::openLog));
    SiteFiles site = new SiteFiles(planner, session.dialogs());
    add("chooseDem", site::chooseDem);
    add("chooseCoarse", site::chooseCoarse);
    add("removeCoarse", () -> document.mission().site().coarse().isPresent(), site::removeCoarse);
    add(
        "chooseCentre",
        () -> ReprojectedDem.isWide(document.terrain().stored()),
        site::chooseCentre);
    add("chooseFar", site::chooseFar);
    add("removeFar", () -> document.mission().site().far().isPresent(), site::removeFar);
    add("chooseCraters", site::chooseCraters);
    add(
        "removeCraters",
        () -> document.mission().site().craters().isPresent(),
        site::removeCraters);
    add("exportRoute", this::hasRoute, exports::route);
    add(
        "exportReport",
        () -> planner.results().summary().isPresent() && !planner.results().isPartial(),
        exports::report);
    add("exportLocalizability", exports::localizability);
    add("savePicture", () -> layout.map().picture().ifPresent(exports::picture));
    add("exit", () -> session.dialogs().parent().close());
  }

  private void editActions() {
    RouteEditor routes = planner.routes();
    add(
        "undo",
        () -> document.undoable().isPresent(),
        () -> {
          planner.say("Undone: " + document.undoable().orElseThrow());
          document.undo();
        });
    add(
        "redo",
        () -> document.redoable().isPresent(),
        () -> {
          planner.say("Redone: " + document.redoable().orElseThrow());
          document.redo();
        });
    add(
        "draw",
        () -> {
          planner.picker().cancel();
          routes.startDrawing();
        });
    add("suggest", () -> planner.picker().beginSuggestion(Objective.LOCALIZED));
    add("suggestSafest", () -> planner.picker().beginSuggestion(Objective.SAFEST));
    add("suggestShortest", () -> planner.picker().beginSuggestion(Objective.SHORTEST));
    add("zone", () -> planner.picker().begin(PointPicker.Purpose.ZONE));
    add("duplicate", this::hasRoute, routes::duplicate);
    add("reverse", this::hasRoute, routes::reverse);
    add(
        "rename",
        this::hasRoute,
        () ->
            session
                .dialogs()
                .ask(
                    "Rename Route",
                    "The route's name:",
                    document.route().orElseThrow().name(),
                    routes::rename));
    add("deleteRoute", this::hasRoute, routes::delete);
    add("addWaypoint", this::hasRoute, routes::insertAfterSelected);
    add("fix", () -> document.selection().waypoint() >= 0, routes::toggleFix);
    add("survey", () -> document.selection().waypoint() >= 0, new RouteProposals(planner)::survey);
    add("mend", this::hasRoute, () -> mend(document.route().orElseThrow(), Optional.empty()));
    add("deleteWaypoint", routes::canDeleteWaypoint, routes::deleteWaypoint);
  }

  private void stationActions(ViewLayout layout) {
    StationEditor stations = new StationEditor(document);
    add(
        "placeStations",
        () -> {
          planner.picker().cancel();
          layout.show(View.STATIONS);
          planner.routes().startDrawing(true);
        });
    add("station", () -> document.selection().waypoint() >= 0, stations::toggle);
    add("addStation", this::hasRoute, planner.routes()::addStation);
    add("stationEarlier", () -> stations.canMoveBy(-1), () -> stations.moveBy(-1));
    add("stationLater", () -> stations.canMoveBy(1), () -> stations.moveBy(1));
    add(
        "closeLoop",
        () -> document.route().filter(route -> route.length() > 0 && !route.isLoop()).isPresent(),
        stations::closeLoop);
    BooleanSupplier searchable =
        () -> document.route().filter(route -> route.outline().length() > 0).isPresent();
    add("suggestThrough", searchable, () -> planner.picker().suggestThroughStations(false));
    add("suggestOrder", searchable, () -> planner.picker().suggestThroughStations(true));
  }

  private void playActions(ViewLayout layout) {
    Playback playback = planner.playback();
    add(
        "evaluate",
        () -> !document.mission().routes().isEmpty(),
        () -> {
          planner.routes().finishDrawing();
          planner.results().evaluate();
        });
    add(
        "margins",
        () -> !document.mission().routes().isEmpty(),
        () -> {
          planner.routes().finishDrawing();
          layout.show(View.MARGINS);
          planner.results().findMargins();
        });
    add(
        "pin",
        planner.results()::canPin,
        () -> {
          planner.results().pin();
          layout.show(View.PINNED);
        });
    add(
        "liveEstimate",
        () -> {
          boolean wanted = !planner.liveEstimate().isEnabled();
          planner.liveEstimate().setEnabled(wanted);
          session.preferences().keepEstimatesWhileEditing(wanted);
        });
    add("cancel", () -> planner.jobs().latest().isPresent(), planner.jobs()::cancelAll);
    add("play", playback::canPlay, playback::togglePlaying);
    add("stepBack", playback::isReady, () -> playback.stepBy(-1));
    add("stepForward", playback::isReady, () -> playback.stepBy(1));
    add("stop", playback::canPlay, playback::stop);
    add("follow", playback::isReady, () -> playback.setFollowing(!playback.isFollowing()));
  }

  private void reviewActions(ViewLayout layout) {
    DriveFollowing following = planner.following();
    add("operate", layout::operate);
    add("plan", layout::plan);
    add(
        "followLog",
        () ->
            session
                .dialogs()
                .fileToOpen("Follow Drive Log", new Dialogs.Kind("Drive logs", "*.jsonl"))
                .ifPresent(
                    file -> {
                      layout.show(View.REVIEW);
                      following.follow(file);
                    }));
    add("replan", following::canReplan, following::replan);
  }

  private void viewActions(ViewLayout layout) {
    MapState map = planner.map();
    add(
        "goTo",
        () ->
            session
                .dialogs()
                .ask(
                    "Go to Place",
                    "Latitude and longitude in degrees, east-positive:",
                    placeText(),
                    this::goTo));
    add("zoomSelection", this::hasRoute, this::zoomToSelection);
    add("zoomSite", map::flyToSite);
    add("zoomIn", () -> map.flyTo(map.camera().scaled(map.camera().scale() / 2)));
    add("zoomOut", () -> map.flyTo(map.camera().scaled(map.camera().scale() * 2)));
    add(
        "lookDown",
        () -> map.flyTo(new MapCamera(map.camera().centre(), map.camera().scale(), 0, 0)));
    add(
        "flat",
        () -> session.renderer().globeFailure().isEmpty(),
        () -> map.setFlat(!map.isFlat()));
    add("resetLayout", layout::reset);
    add("about", () -> new AboutDialog(session.dialogs().parent()).open());
    add("manual", session.dialogs()::manual);
    add("controls", session.dialogs()::controls);
    Stream.of(View.values()).forEach(view -> add("show." + view.id(), () -> layout.show(view)));
  }

  private String placeText() {
    Place centre = document.terrain().projection().toPlace(planner.map().camera().centre());
    return Text.plain(centre.latitude(), 5) + ", " + Text.plain(centre.longitude(), 5);
  }

  private void goTo(String text) {
    Place place = Text.parsePlace(text);
    MapPoint point = document.terrain().projection().toMap(place);
    if (!document.terrain().contains(point)) {
      throw new IllegalArgumentException(Text.place(place) + " is outside the DEM.");
    }
    planner.map().flyTo(planner.map().camera().at(point));
  }

  private void zoomToSelection() {
    List<MapPoint> points =
        document.route().orElseThrow().waypoints().stream()
            .map(document.terrain().projection()::toMap)
            .toList();
    int waypoint = document.selection().waypoint();
    planner
        .map()
        .flyTo(
            waypoint < 0
                ? points
                : List.of(points.get(waypoint).plus(-60, -60), points.get(waypoint).plus(60, 60)));
  }

  @Override
  public void mend(Route route, Optional<WeakStretch> stretch) {
    new RouteProposals(planner)
        .mend(route, stretch, summary -> session.dialogs().inform("Mend Route", summary));
  }

  @Override
  public boolean isEnabled(String id) {
    return Objects.requireNonNull(actions.get(id), id).enabled().getAsBoolean();
  }

  @Override
  public void run(String id) {
    Widgets.commitTyping();
    if (isEnabled(id)) {
      try {
        Objects.requireNonNull(actions.get(id)).work().run();
      } catch (RuntimeException e) {
        session.dialogs().failure("That could not be done", e);
      }
    }
  }
}
