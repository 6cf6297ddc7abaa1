package org.shadownav.ui.platform;

import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.file.TextFile;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.views.Dialogs;
import org.shadownav.ui.views.Widgets;

/** The end of the platform's log, which a user can save and attach to a report of a fault. */
public final class LogView {
  private static final int MOST_CHARACTERS = 100_000;

  private final Path file = Platform.getLogFileLocation().toPath();
  private final Text text;
  private final AtomicBoolean due = new AtomicBoolean();

  @Inject
  public LogView(Composite parent, PlannerModel planner, Dialogs dialogs) {
    GridLayoutFactory.swtDefaults().numColumns(2).margins(5, 3).applyTo(parent);
    text = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER);
    text.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(50, 50).applyTo(text);
    Widgets.button(
        parent,
        "Save a Copy…",
        () ->
            dialogs
                .fileToSave("Save the Log", Dialogs.Kind.of("Text", "txt"), "shadownav-log.txt")
                .ifPresent(
                    copy ->
                        planner
                            .background()
                            .run(
                                "The log could not be saved",
                                () -> {
                                  OutputFiles.replace(copy, read(), List.of(file));
                                  return "Wrote " + copy;
                                },
                                planner::say)));
    org.eclipse.swt.widgets.Label place = new org.eclipse.swt.widgets.Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(place);
    place.setText(
        Widgets.literal("It names your files, so read it before you send it. It is " + file));
    Display display = parent.getDisplay();
    // A moment later, when the entry has reached the file.
    ILogListener listener =
        (status, plugin) -> {
          if (!due.getAndSet(true)) {
            Widgets.later(display, () -> display.timerExec(300, this::refresh));
          }
        };
    Platform.addLogListener(listener);
    text.addListener(SWT.Dispose, event -> Platform.removeLogListener(listener));
    // Only once it has a size can it scroll to its end.
    display.timerExec(100, this::refresh);
  }

  @Focus
  public void focus() {
    text.setFocus();
  }

  private String read() {
    return Files.exists(file) ? TextFile.read(file) : "";
  }

  private void refresh() {
    due.set(false);
    if (!text.isDisposed()) {
      String all = read();
      text.setText(all.substring(Math.max(0, all.length() - MOST_CHARACTERS)));
      text.setTopIndex(
          Math.max(
              0,
              (int)
                  text.getText()
                      .substring(0, Math.max(0, text.getText().lastIndexOf("!MESSAGE")))
                      .lines()
                      .count()));
    }
  }
}
