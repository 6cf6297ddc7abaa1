package org.shadownav.ui.model.results;

import java.util.List;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.RouteEditor;
import org.shadownav.ui.model.runtime.BackgroundExecutor;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.StatusLine;

/** Evaluates the routes, unasked, after each edit to a route or a keep-out zone. */
public final class LiveEstimate {
  private final MissionDocument document;
  private final RouteEditor routes;
  private final EvaluationState results;

  private final BackgroundExecutor background;
  private final StatusLine status;
  private boolean enabled;
  private int opening;

  /** The routes and zones as the last edit left them. */
  private List<Object> seen;

  /** Whether an edit still awaits its estimate. */
  private boolean owed;

  public LiveEstimate(
      MissionDocument document,
      RouteEditor routes,
      EvaluationState results,
      Events events,
      BackgroundExecutor background,
      StatusLine status) {
    this.document = document;
    this.routes = routes;
    this.results = results;

    this.background = background;
    this.status = status;
    opening = document.opening();
    seen = routesAndZones();
    events.on(this::followEdits, Change.MISSION, Change.SELECTION);
    events.on(this::startSoon, Change.JOBS);
  }

  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean wanted) {
    enabled = wanted;
    owed = false;
    if (!wanted) {
      results.cancelUnasked();
    }
  }

  private List<Object> routesAndZones() {
    return List.of(document.mission().routes(), document.mission().zones());
  }

  private void followEdits() {
    boolean changed = !routesAndZones().equals(seen);
    seen = routesAndZones();
    owed = enabled && opening == document.opening() && (owed || changed);
    opening = document.opening();
    if (changed) {
      // This also leaves the processors to a drag.
      results.cancelUnasked();
    }
    startSoon();
  }

  /** Not at once, because the command that made the edit may go on to evaluate. */
  private void startSoon() {
    if (owed) {
      background.later(this::start);
    }
  }

  private void start() {
    if (!owed || document.isPreviewing() || routes.isDrawing() || results.isCommitted()) {
      return;
    }
    owed = false;
    // A rendered run takes minutes.
    boolean rendered =
        document
            .mission()
            .get(SettingGroup.EVALUATION)
            .get(EvaluationSettings.SENSING)
            .equals("rendered");
    if (!rendered && !document.mission().routes().isEmpty() && !results.isCurrentOrUnderWay()) {
      results.evaluateUnasked(cause -> status.say("No estimate: " + cause));
    }
  }
}
