package org.shadownav.ui.model;

import java.util.List;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.ui.model.document.MissionDocument;

/** Evaluates the routes, unasked, after each edit to a route or a keep-out zone. */
public final class LiveEstimate {
  private final PlannerModel planner;
  private final MissionDocument document;
  private boolean enabled;
  private int opening;

  /** The routes and zones as the last edit left them. */
  private List<Object> seen;

  /** Whether an edit still awaits its estimate. */
  private boolean owed;

  LiveEstimate(PlannerModel planner) {
    this.planner = planner;
    document = planner.document();
    opening = document.opening();
    seen = routesAndZones();
    planner.events().on(this::followEdits, Change.MISSION, Change.SELECTION);
    planner.events().on(this::startSoon, Change.PROGRESS);
  }

  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean wanted) {
    enabled = wanted;
    owed = false;
    if (!wanted) {
      planner.results().cancelUnasked();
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
      planner.results().cancelUnasked();
    }
    startSoon();
  }

  /** Not at once, because the command that made the edit may go on to evaluate. */
  private void startSoon() {
    if (owed) {
      planner.background().later(this::start);
    }
  }

  private void start() {
    EvaluationState results = planner.results();
    if (!owed || document.isPreviewing() || planner.routes().isDrawing() || results.isCommitted()) {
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
      results.evaluateUnasked(cause -> planner.say("No estimate: " + cause));
    }
  }
}
