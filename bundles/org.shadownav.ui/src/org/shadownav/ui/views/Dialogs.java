package org.shadownav.ui.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.InputException;

/** Every question and message that the window puts to the user. */
public final class Dialogs {
  private final Display display;
  private Optional<Shell> parent = Optional.empty();
  private String folder = Path.of("").toAbsolutePath().toString();

  /** A kind of file, with its patterns between semicolons. */
  public record Kind(String name, String patterns) {
    /** By extensions, in small letters or capitals. */
    public static Kind of(String name, String... extensions) {
      return new Kind(
          name,
          Stream.of(extensions)
              .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
              .collect(Collectors.joining(";")));
    }
  }

  public Dialogs(Display display) {
    this.display = display;
  }

  public void setParent(Shell shell) {
    parent = Optional.of(shell);
  }

  public Shell parent() {
    return parent.orElseGet(() -> display.getShells()[0]);
  }

  public void failure(String title, Throwable failure) {
    String cause = failure.getMessage();
    if (failure instanceof OutOfMemoryError) {
      cause = "Out of memory; allow more with SHADOWNAV_JAVA_OPTIONS=-Xmx8g.";
    } else if (!(failure instanceof InputException)) {
      cause =
          "This is a fault of ours, not of your input; please report it, with the log (Help > Show"
              + " Log): "
              + failure;
    }
    ILog.get()
        .log(
            failure instanceof InputException
                ? org.eclipse.core.runtime.Status.warning(title + ": " + cause, failure.getCause())
                : org.eclipse.core.runtime.Status.error(title, failure));
    MessageDialog.openError(parent(), title, Widgets.literal(title + ".\n\n" + cause));
  }

  public void inform(String title, String text) {
    MessageDialog.openInformation(parent(), title, Widgets.literal(text));
  }

  public void warn(List<String> warnings) {
    if (!warnings.isEmpty()) {
      MessageDialog.openWarning(
          parent(), "Warning", Widgets.literal(String.join("\n\n", warnings)));
    }
  }

  /** Shows text whose columns line up. */
  public void table(String title, String summary, String text) {
    new MessageDialog(
        parent(), title, null, Widgets.literal(summary), MessageDialog.NONE, 0, "OK") {
      @Override
      protected Control createCustomArea(@Nullable Composite area) {
        Text field =
            new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        field.setFont(JFaceResources.getTextFont());
        field.setText(text);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 340).applyTo(field);
        return field;
      }
    }.open();
  }

  /** The index of the button that was chosen; negative if none was. */
  public int choose(String title, String question, String... buttons) {
    return new MessageDialog(
            parent(), title, null, Widgets.literal(question), MessageDialog.QUESTION, 0, buttons)
        .open();
  }

  /** Asks for text until an action takes it without an IllegalArgumentException. */
  public void ask(String title, String prompt, String initial, Consumer<String> action) {
    new InputDialog(parent(), title, prompt, initial, null) {
      @Override
      protected void okPressed() {
        try {
          action.accept(getText().getText());
          super.okPressed();
        } catch (IllegalArgumentException e) {
          setErrorMessage(e.getMessage());
        }
      }
    }.open();
  }

  public Optional<Path> fileToOpen(String title, Kind kind) {
    return chosen(fileDialog(title, kind, SWT.OPEN).open());
  }

  public Optional<Path> fileToSave(String title, Kind kind, String name) {
    FileDialog dialog = fileDialog(title, kind, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFileName(name.replace('/', '-'));
    return chosen(dialog.open());
  }

  public Optional<Path> folder(String title) {
    DirectoryDialog dialog = new DirectoryDialog(parent());
    dialog.setText(title);
    dialog.setFilterPath(folder);
    return chosen(dialog.open());
  }

  private FileDialog fileDialog(String title, Kind kind, int style) {
    FileDialog dialog = new FileDialog(parent(), style);
    dialog.setText(title);
    dialog.setFilterPath(folder);
    dialog.setFilterNames(new String[] {kind.name(), "All files"});
    dialog.setFilterExtensions(new String[] {kind.patterns(), "*"});
    return dialog;
  }

  private Optional<Path> chosen(@Nullable String name) {
    if (name == null) {
      return Optional.empty();
    }
    folder = String.valueOf(Path.of(name).getParent());
    return Optional.of(Path.of(name));
  }

  public void controls() {
    MessageDialog.openInformation(
        parent(),
        "Map Controls",
        """
        Move: drag the ground, or press the arrow keys.
        Zoom: turn the wheel, or press + and -.
        Turn and tilt the globe: drag with the right button, or with Shift.

        Select a route: click it.
        Move a waypoint: drag it.
        Insert a waypoint: double-click a leg, or drag the + beside the selected waypoint.
        Measure: press Ctrl+M, and click.
        Delete a waypoint: click it, and press Delete.

        Play or pause a run: press Space.\
        """);
  }

  /** Opens the manual that came with the product in the user's browser. */
  public void manual() {
    Path page = Path.of(System.getProperty("shadownav.home"), "manual.html");
    if (!Files.exists(page)) {
      inform("Manual", "The manual is missing from this installation: there is no " + page + ".");
    } else if (!Program.launch(page.toString())) {
      inform(
          "Manual",
          "No web browser could be started. The manual needs no network; open this file in any"
              + " browser:\n\n"
              + page);
    }
  }
}
