package org.shadownav.ui.views;

import java.util.Optional;
import org.shadownav.mission.route.Route;
import org.shadownav.simulation.evaluation.WeakStretch;

/** The commands that a view can ask of the window. */
public interface Actions {
  /** Proposes a detour that cures one weak stretch of a route, or all that is wrong with it. */
  void mend(Route route, Optional<WeakStretch> stretch);

  /** Whether the command with a short id, such as {@code save}, can run now. */
  boolean isEnabled(String id);

  /** Runs a command if it can run, after committing the field that is being edited. */
  void run(String id);
}
