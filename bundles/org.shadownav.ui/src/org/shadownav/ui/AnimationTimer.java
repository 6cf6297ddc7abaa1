package org.shadownav.ui;

import org.eclipse.swt.widgets.Display;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;

/** Advances the playback and the camera in real time, while either is moving. */
final class AnimationTimer {
  private static final int MILLISECONDS = 25;

  private final Display display;
  private final PlannerModel planner;
  private boolean ticking;
  private long last;

  AnimationTimer(Display display, PlannerModel planner) {
    this.display = display;
    this.planner = planner;
    planner.events().on(this::wake, Change.CLOCK, Change.CAMERA);
  }

  private void wake() {
    if (!ticking && (planner.playback().isPlaying() || planner.map().isFlying())) {
      ticking = true;
      last = System.nanoTime();
      display.timerExec(MILLISECONDS, this::tick);
    }
  }

  private void tick() {
    double seconds = (System.nanoTime() - last) / 1e9;
    ticking = false;
    planner.playback().advance(seconds);
    planner.map().advance(seconds);
    wake();
  }
}
