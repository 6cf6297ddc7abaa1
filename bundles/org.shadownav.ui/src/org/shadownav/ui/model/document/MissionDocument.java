package org.shadownav.ui.model.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;

/**
 * The open mission, the selection in it, and its history. Missions are immutable, so undo is exact.
 */
public final class MissionDocument {
  private record State(String edit, Mission mission, OpenMission site, Selection selection) {}

  private final Events events;
  private final Deque<State> undo = new ArrayDeque<>();
  private final Deque<State> redo = new ArrayDeque<>();
  private final List<OpenMission> sites = new ArrayList<>();
  private Mission mission;
  private OpenMission site;
  private Selection selection = Selection.ofRoute(0);
  private Optional<Path> file;
  private Optional<Mission> saved;
  private int opening;
  private List<String> importNotes = List.of();
  private Optional<String> defaultsNote = Optional.empty();

  /** The mission as a drag would leave it. */
  private Optional<Mission> preview = Optional.empty();

  public MissionDocument(Events events, OpenMission first) {
    this.events = events;
    mission = first.mission();
    site = first;
    file = first.file();
    saved = Optional.of(mission);
    sites.add(first);
  }

  /** Puts another mission in place of this one, which is forgotten. */
  public void replace(OpenMission other, boolean unsaved) {
    sites.forEach(old -> old.ground().close());
    sites.clear();
    opening++;
    sites.add(other);
    undo.clear();
    redo.clear();
    file = other.file();
    saved = unsaved ? Optional.empty() : Optional.of(other.mission());
    importNotes = List.of();
    defaultsNote = Optional.empty();
    show(other.mission(), other, Selection.ofRoute(0), true);
    events.fire(Change.DOCUMENT, Change.NOTES);
  }

  /** Takes a mission as the one that was opened, with no edit to save or to undo. */
  public void reopenAs(Mission other) {
    saved = Optional.of(other);
    undo.clear();
    redo.clear();
    show(other, site, Selection.ofRoute(0), false);
  }

  /** Counts the missions that have replaced the first. */
  public int opening() {
    return opening;
  }

  public Mission mission() {
    return preview.orElse(mission);
  }

  public OpenMission site() {
    return site;
  }

  public Terrain terrain() {
    return site.terrain();
  }

  public Optional<Path> file() {
    return file;
  }

  public Selection selection() {
    return selection.in(mission());
  }

  /** The mission as it stands, on its loaded site, for work on another thread. */
  public OpenSite openSite(PluginSet plugins) {
    return new OpenSite(mission(), site().ground(), plugins, List.of(), notes());
  }

  /** For the user: how the site's files, the mission's file and imported files were read. */
  public List<String> notes() {
    return Stream.of(site.ground().notes(), defaultsNote.stream().toList(), importNotes)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The notes on files that were imported into the mission, and are not read again. */
  public List<String> importNotes() {
    return importNotes;
  }

  public void addImportNotes(List<String> more) {
    importNotes = Stream.concat(importNotes.stream(), more.stream()).distinct().toList();
    events.fire(Change.NOTES);
  }

  /** Takes the note on the settings that the mission's file lacks. Saving removes it. */
  public void noteDefaults(Optional<String> note) {
    defaultsNote = note;
    events.fire(Change.NOTES);
  }

  /** The selected route. */
  public Optional<Route> route() {
    return selection().route() < 0
        ? Optional.empty()
        : Optional.of(mission().routes().get(selection().route()));
  }

  public boolean isDirty() {
    return !saved.equals(Optional.of(mission));
  }

  /** Takes note that a mission, which may since have been edited, is in a file. */
  public void savedAs(Mission written, Path path) {
    saved = Optional.of(written);
    file = Optional.of(path);
    defaultsNote = Optional.empty();
    events.fire(Change.MISSION, Change.NOTES);
  }

  public void select(Selection other) {
    if (!other.equals(selection)) {
      selection = other;
      events.fire(Change.SELECTION);
    }
  }

  /** Shows a change to the mission in place of the last such, without making it an edit. */
  public void preview(UnaryOperator<Mission> change) {
    preview = Optional.of(change.apply(mission));
    events.fire(Change.MISSION);
  }

  /** Whether a drag is changing the mission. */
  public boolean isPreviewing() {
    return preview.filter(shown -> !shown.equals(mission)).isPresent();
  }

  /** Makes an edit that can be undone. */
  public void edit(String name, Mission changed) {
    edit(name, changed, selection);
  }

  /** Makes an edit, and selects something in its result. */
  public void edit(String name, Mission changed, Selection then) {
    if (!changed.equals(mission)) {
      remember(name);
    }
    show(changed, site, then, false);
  }

  /** Moves the mission to another site, as an edit. */
  public void editSite(String name, OpenMission other) {
    remember(name);
    sites.add(other);
    show(mission.withSite(other.mission().site()), other, selection, true);
  }

  /** Takes the same site, opened again. It is no edit, and results on the old one are kept. */
  public void renew(OpenMission again) {
    sites.add(again);
    site = again;
    events.fire(Change.TERRAIN, Change.MISSION);
  }

  /** Closes the sites that neither the history nor some results need. */
  public void closeSitesBut(List<LoadedSite> needed) {
    List<OpenMission> idle =
        sites.stream()
            .filter(
                other ->
                    other != site
                        && !needed.contains(other.ground())
                        && Stream.concat(undo.stream(), redo.stream())
                            .noneMatch(state -> state.site() == other))
            .toList();
    sites.removeAll(idle);
    idle.forEach(other -> other.ground().close());
  }

  private void remember(String edit) {
    undo.push(new State(edit, mission, site, selection));
    redo.clear();
  }

  /** The name of the edit that can be undone. */
  public Optional<String> undoable() {
    return undo.stream().findFirst().map(State::edit);
  }

  /** The name of the edit that can be made again. */
  public Optional<String> redoable() {
    return redo.stream().findFirst().map(State::edit);
  }

  public void undo() {
    travel(undo, redo);
  }

  public void redo() {
    travel(redo, undo);
  }

  private void travel(Deque<State> from, Deque<State> to) {
    if (!from.isEmpty()) {
      State state = from.pop();
      to.push(new State(state.edit(), mission, site, selection));
      show(state.mission(), state.site(), state.selection(), state.site() != site);
    }
  }

  private void show(Mission other, OpenMission where, Selection then, boolean moved) {
    mission = other;
    site = where;
    selection = then;
    preview = Optional.empty();
    if (moved) {
      events.fire(Change.SITE, Change.MISSION, Change.SELECTION);
    } else {
      events.fire(Change.MISSION, Change.SELECTION);
    }
  }
}
