package org.shadownav.ui.views.map;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.shadownav.api.MapPoint;
import org.shadownav.ui.model.craters.CraterEditor;

/**
 * The mouse and the keys on the map while craters are edited. Each method says if it took the
 * event.
 */
final class CraterGestures {
  /** Pixels that a press must move to be a drag. */
  private static final double DRAG = 3;

  private final CraterEditor editor;
  private final Function<Event, Optional<MapPoint>> pointAt;
  private Optional<Event> press = Optional.empty();
  private boolean dragged;

  CraterGestures(CraterEditor editor, Function<Event, Optional<MapPoint>> pointAt) {
    this.editor = editor;
    this.pointAt = pointAt;
  }

  boolean down(Event event) {
    dragged = false;
    press =
        Optional.of(event)
            .filter(
                any ->
                    editor.isEditing() && event.button == 1 && (event.stateMask & SWT.SHIFT) == 0)
            .filter(
                any ->
                    pointAt
                        .apply(event)
                        .filter(point -> editor.press(point, (event.stateMask & SWT.MOD1) != 0))
                        .isPresent());
    return press.isPresent();
  }

  boolean move(Event event) {
    dragged |=
        press.filter(start -> Math.hypot(event.x - start.x, event.y - start.y) > DRAG).isPresent();
    if (press.isPresent() && dragged) {
      pointAt.apply(event).ifPresent(editor::dragTo);
    }
    return press.isPresent();
  }

  boolean up(Event event) {
    if (press.isEmpty()) {
      return false;
    }
    press = Optional.empty();
    if (dragged) {
      editor.release();
    } else {
      click(event);
    }
    return true;
  }

  boolean click(Event event) {
    if (editor.isEditing()) {
      pointAt.apply(event).ifPresent(point -> editor.click(point, event.count == 2));
    }
    return editor.isEditing();
  }

  boolean key(Event event) {
    boolean deletes = event.character == SWT.DEL || event.character == SWT.BS;
    if (!editor.isEditing() || !deletes && event.keyCode != SWT.ESC) {
      return false;
    }
    if (deletes) {
      editor.delete();
    } else {
      editor.setEditing(false);
    }
    return true;
  }
}
