package org.shadownav.ui.model.craters;

import java.util.Comparator;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.RouteEditor;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.map.PointPicker;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.StatusLine;

/** Adds, moves, resizes and deletes imaged craters on the map. Each change can be undone. */
public final class CraterEditor {
  public static final String HINT =
      "Click a crater, then drag it or its rim. Ctrl+drag adds one. Delete removes. Esc ends.";

  /**
   * Pixels: how near a press must be to a rim, and the width of a crater that a double click adds.
   */
  private static final double REACH = 6;

  private static final double NEW_DIAMETER = 36;

  /** Metres. */
  private static final double SMALLEST = 0.5;

  private final MissionDocument document;
  private final RouteEditor routes;
  private final PointPicker picker;
  private final MapState map;
  private final Events events;
  private final StatusLine status;
  private final PictureState pictures;
  private boolean editing;
  private Optional<Crater> selected = Optional.empty();
  private Optional<Drag> drag = Optional.empty();

  private enum Kind {
    ADD("Add Crater"),
    MOVE("Move Crater"),
    RESIZE("Resize Crater");

    private final String edit;

    Kind(String edit) {
      this.edit = edit;
    }
  }

  private record Drag(Kind kind, Crater before, MapPoint from) {}

  public CraterEditor(
      MissionDocument document,
      RouteEditor routes,
      PointPicker picker,
      MapState map,
      Events events,
      StatusLine status,
      PictureState pictures) {
    this.document = document;
    this.routes = routes;
    this.picker = picker;
    this.map = map;
    this.events = events;
    this.status = status;
    this.pictures = pictures;
    events.on(this::dropStaleSelection, Change.MISSION);
  }

  /** After an undo or a new search, the selected crater may be gone. */
  private void dropStaleSelection() {
    drag = Optional.empty();
    Optional<Crater> kept =
        selected
            .flatMap(crater -> ImagedMap.indexOf(crater, pictures.map().catalogue()))
            .map(pictures.map().catalogue().craters()::get);
    if (!kept.equals(selected)) {
      select(kept);
    }
  }

  /** Drawing a route or a zone has the mouse first. */
  public boolean isEditing() {
    return editing && pictures.isSearched() && !routes.isDrawing() && picker.purpose().isEmpty();
  }

  public void setEditing(boolean wanted) {
    editing = wanted;
    drag = Optional.empty();
    if (wanted) {
      picker.cancel();
      routes.finishDrawing();
    }
    select(Optional.empty());
  }

  /** As a drag would leave it. */
  public Optional<Crater> selected() {
    return selected.filter(any -> isEditing());
  }

  private void select(Optional<Crater> crater) {
    selected = crater;
    events.fire(Change.LAYERS);
  }

  /** Selects the smallest crater under a point. A double click adds one there. */
  public void click(MapPoint point, boolean twice) {
    double scale = map.camera().scale();
    if (twice) {
      Crater added = new Crater(point, Math.max(SMALLEST, NEW_DIAMETER * scale));
      commit(Kind.ADD.edit, edits().add(added, plane()), Optional.of(added));
      return;
    }
    // No imaged crater is so wide that its inside is further than this from its rim.
    Optional<FoundCrater> hit =
        pictures.map().near(point, DemCraterSearch.WIDEST_LANDMARK).stream()
            .filter(
                found ->
                    found.crater().centre().distanceTo(point)
                        < found.crater().diameter() / 2 + REACH * scale / 2)
            .min(Comparator.comparingDouble(found -> found.crater().diameter()));
    select(hit.map(FoundCrater::crater));
    status.say(hit.map(CraterEditor::describe).orElse(""));
  }

  private static String describe(FoundCrater found) {
    Crater crater = found.crater();
    return Text.format(
        "%.1f m wide, %sconfidence %s",
        crater.diameter(),
        crater.depth().isPresent()
            ? Text.format("about %.1f m deep, ", crater.depth().getAsDouble())
            : "",
        Text.percent(found.confidence()));
  }

  /**
   * Begins to drag the selected crater or its rim, or a new one. False if there is none to drag.
   */
  public boolean press(MapPoint point, boolean adds) {
    double reach = REACH * map.camera().scale();
    drag =
        adds
            ? Optional.of(new Drag(Kind.ADD, new Crater(point, SMALLEST), point))
            : selected
                .filter(crater -> crater.centre().distanceTo(point) < crater.diameter() / 2 + reach)
                .map(
                    crater ->
                        new Drag(
                            crater.centre().distanceTo(point)
                                    > Math.max(crater.diameter() / 4, crater.diameter() / 2 - reach)
                                ? Kind.RESIZE
                                : Kind.MOVE,
                            crater,
                            point));
    return drag.isPresent();
  }

  public void dragTo(MapPoint point) {
    drag.ifPresent(
        held -> {
          Crater before = held.before();
          double diameter = Math.max(SMALLEST, 2 * before.centre().distanceTo(point));
          select(
              Optional.of(
                  held.kind() == Kind.MOVE
                      ? new Crater(
                          before
                              .centre()
                              .plus(point.x() - held.from().x(), point.y() - held.from().y()),
                          before.diameter(),
                          before.depth())
                      : new Crater(
                          before.centre(),
                          diameter,
                          before.depth().stream()
                              .map(depth -> depth * diameter / before.diameter())
                              .findFirst())));
        });
  }

  /** Ends a drag that moved, and makes it an edit. */
  public void release() {
    Optional<Drag> ended = drag;
    drag = Optional.empty();
    ended.ifPresent(
        held ->
            selected.ifPresent(
                after ->
                    commit(
                        held.kind().edit,
                        held.kind() == Kind.ADD
                            ? edits().add(after, plane())
                            : edits().replace(held.before(), after, plane()),
                        selected)));
  }

  public void delete() {
    selected()
        .ifPresent(
            crater -> commit("Delete Crater", edits().delete(crater, plane()), Optional.empty()));
  }

  public void setThreshold(double confidence) {
    commit("Change Least Confidence", edits().withThreshold(confidence), selected);
  }

  /** Goes back to what the finder gave. */
  public void discardEdits() {
    commit("Discard Crater Edits", CraterEdits.NONE, Optional.empty());
  }

  private void commit(String name, CraterEdits changed, Optional<Crater> then) {
    selected = then;
    document.edit(name, document.mission().withCraterEdits(changed));
  }

  private CraterEdits edits() {
    return document.mission().craterEdits();
  }

  private Projection plane() {
    return document.terrain().projection();
  }
}
