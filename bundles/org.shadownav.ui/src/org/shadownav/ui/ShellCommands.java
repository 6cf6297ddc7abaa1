package org.shadownav.ui;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.map.MapCamera;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.map.PointPicker;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.platform.Perspectives;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Dialogs;
import org.shadownav.ui.views.map.MapView;

/** What the commands of the shell's own model do, and when they can. */
final class ShellCommands {
  private final Session session;
  private final Perspectives perspectives;
  private final PlannerModel planner;
  private final MissionDocument document;
  private final Dialogs dialogs;
  private final Actions actions;

  ShellCommands(Session session, Actions actions, Perspectives perspectives) {
    this.session = session;
    this.perspectives = perspectives;
    this.actions = actions;
    planner = session.planner();
    dialogs = session.dialogs();
    document = planner.document();
    fileActions();
    editActions();
    playActions();
    viewActions();
  }

  private boolean hasRoute() {
    return document.route().isPresent();
  }

  private void fileActions() {
    MissionFiles files = session.files();
    Exports exports = new Exports(planner, dialogs);
    actions.add("new", files::newFromDem);
    actions.add("newAtSite", files::newAtNamedSite);
    actions.add("open", files::open);
    actions.add("demo", files::openDemo);
    actions.add("save", files::save);
    actions.add("saveAs", files::saveAs);
    VectorImports imports = new VectorImports(planner, dialogs);
    actions.add("importRoutes", imports::routes);
    actions.add("importZones", imports::zones);
    actions.add(
        "addLayer", () -> new LayerFiles(planner, dialogs).choose(() -> actions.show("layers")));
    new PictureActions(planner, dialogs).register(actions, () -> actions.show("craters"));
    SiteFiles site = new SiteFiles(planner, dialogs);
    actions.add("chooseDem", site::chooseDem);
    actions.add("chooseCoarse", site::chooseCoarse);
    actions.add(
        "removeCoarse", () -> document.mission().site().coarse().isPresent(), site::removeCoarse);
    actions.add(
        "chooseCentre",
        () -> ReprojectedDem.isWide(document.terrain().stored()),
        site::chooseCentre);
    actions.add("chooseFar", site::chooseFar);
    actions.add("removeFar", () -> document.mission().site().far().isPresent(), site::removeFar);
    actions.add("chooseCraters", site::chooseCraters);
    actions.add(
        "removeCraters",
        () -> document.mission().site().craters().isPresent(),
        site::removeCraters);
    actions.add("exportRoute", this::hasRoute, exports::route);
    actions.add(
        "exportReport",
        () -> planner.results().summary().isPresent() && !planner.results().isPartial(),
        exports::report);
    actions.add("exportLocalizability", exports::localizability);
    actions.add(
        "savePicture",
        () ->
            perspectives
                .objectOf("org.shadownav.view.map")
                .flatMap(view -> ((MapView) view).picture())
                .ifPresent(exports::picture));
    actions.add("exit", () -> dialogs.parent().close());
  }

  private void editActions() {
    actions.add(
        "undo",
        () -> document.undoable().isPresent(),
        () -> {
          planner.say("Undone: " + document.undoable().orElseThrow());
          document.undo();
        });
    actions.add(
        "redo",
        () -> document.redoable().isPresent(),
        () -> {
          planner.say("Redone: " + document.redoable().orElseThrow());
          document.redo();
        });
  }

  private void playActions() {
    Playback playback = planner.playback();
    actions.add(
        "cancel",
        () -> !session.progress().running().isEmpty(),
        () -> {
          session.progress().cancelAll();
          planner.jobs().cancelAll();
        });
    actions.add("play", playback::canPlay, playback::togglePlaying);
    actions.add("stepBack", playback::isReady, () -> playback.stepBy(-1));
    actions.add("stepForward", playback::isReady, () -> playback.stepBy(1));
    actions.add("stop", playback::canPlay, playback::stop);
    actions.add("follow", playback::isReady, () -> playback.setFollowing(!playback.isFollowing()));
  }

  private void viewActions() {
    MapState map = planner.map();
    actions.add(
        "goTo",
        () ->
            dialogs.ask(
                "Go to Place",
                "Latitude and longitude in degrees, east-positive:",
                placeText(),
                this::goTo));
    actions.add("zoomSelection", this::hasRoute, this::zoomToSelection);
    actions.add("zoomSite", map::flyToSite);
    actions.add("zoomIn", () -> map.flyTo(map.camera().scaled(map.camera().scale() / 2)));
    actions.add("zoomOut", () -> map.flyTo(map.camera().scaled(map.camera().scale() * 2)));
    actions.add(
        "lookDown",
        () -> map.flyTo(new MapCamera(map.camera().centre(), map.camera().scale(), 0, 0)));
    actions.add(
        "flat",
        () -> session.renderer().globeFailure().isEmpty(),
        () -> map.setFlat(!map.isFlat()));
    actions.add("resetLayout", perspectives::reset);
    actions.add("ruler", () -> planner.picker().begin(PointPicker.Purpose.RULER));
    actions.add("showLog", () -> actions.show("log"));
    actions.add("about", () -> new AboutDialog(dialogs.parent()).open());
    actions.add("manual", dialogs::manual);
    actions.add("controls", dialogs::controls);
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
}
