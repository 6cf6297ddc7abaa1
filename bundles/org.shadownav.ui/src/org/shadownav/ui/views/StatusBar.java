package org.shadownav.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.JobProgress;

/** The foot of the window: the time bar, the status line, and the progress of long work. */
public final class StatusBar {
  @Inject
  public StatusBar(Composite parent, PlannerModel planner, Actions actions, JobProgress jobs) {
    Composite foot = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(4, 4, 0, 6)
        .spacing(6, 0)
        .applyTo(foot);
    new TimeBar(foot, planner, actions);
    Label status = new Label(foot, SWT.NONE);
    status.setText(" ");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, status.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(status);
    ProgressBar progress = new ProgressBar(foot, SWT.HORIZONTAL);
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(progress);
    org.eclipse.swt.widgets.Link cancel = new org.eclipse.swt.widgets.Link(foot, SWT.NONE);

    cancel.addListener(SWT.Selection, event -> actions.run("cancel"));
    Widgets.follow(
        status, planner, () -> status.setText(Widgets.literal(planner.status())), Change.STATUS);
    Widgets.follow(
        progress,
        planner,
        () -> {
          List<JobProgress.Monitor> running = jobs.running();
          Optional<JobProgress.Monitor> latest = running.stream().reduce((first, second) -> second);
          Optional<Integer> percent = latest.map(JobProgress.Monitor::percent);
          String text =
              latest
                      .map(JobProgress.Monitor::task)
                      .map(task -> Widgets.literal(task).replace("<", "‹"))
                      .orElse("")
                  + (running.size() > 1 ? ", and " + (running.size() - 1) + " more" : "")
                  + ": <a>Cancel</a>";
          if (!cancel.getText().equals(text)) {
            cancel.setText(text);
            cancel.requestLayout();
          }
          progress.setSelection(percent.orElse(0));
          progress.setVisible(percent.isPresent());
          cancel.setVisible(percent.isPresent());
        },
        Change.PROGRESS);
  }
}
