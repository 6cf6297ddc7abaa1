package org.shadownav.ui.operations;

import jakarta.inject.Inject;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.swt.widgets.Display;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Dialogs;

/** The add-on that handles the commands on drive logs, and watches the one that is followed. */
public final class DriveCommands {
  /** Between two looks at the log. */
  private static final int MILLISECONDS = 1000;

  private static final Dialogs.Kind LOGS = new Dialogs.Kind("Drive logs", "*.jsonl");

  private final DriveFollowing following;
  private final Runnable watch = this::watch;

  @Inject
  public DriveCommands(
      PlannerModel planner, Dialogs dialogs, Actions actions, IEclipseContext context) {
    following = new DriveFollowing(planner);
    context.set(DriveFollowing.class, following);
    actions.add(
        "openLog",
        () ->
            dialogs
                .fileToOpen("Open Drive Log", LOGS)
                .ifPresent(
                    file -> {
                      actions.show("error");
                      planner.openLog(file, dialogs::warn);
                    }));
    actions.add(
        "followLog",
        () ->
            dialogs
                .fileToOpen("Follow Drive Log", LOGS)
                .ifPresent(
                    file -> {
                      actions.show("review");
                      following.follow(file);
                      watch();
                    }));
    actions.add("replan", following::canReplan, following::replan);
  }

  private void watch() {
    if (following.file().isPresent()) {
      following.poll();
      Display.getCurrent().timerExec(MILLISECONDS, watch);
    }
  }
}
