package org.shadownav.ui.views.properties;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.Palette;
import org.shadownav.ui.views.Widgets;

/** Asks for a value in rows of label, control and unit. One more button clears the value. */
final class ValueDialog extends Dialog {
  private static final int CLEAR = IDialogConstants.CLIENT_ID;

  private final String title;
  private final Function<Composite, Runnable> rows;
  private final Optional<Clearing> clearing;
  private Runnable accept = () -> {};
  private Runnable complain = () -> {};
  private String complaint = "";

  /** The label of the button that clears the value, and what it does. */
  record Clearing(String label, Runnable action) {}

  /**
   * {@code rows} makes the controls, and gives the action of OK. That may throw an
   * IllegalArgumentException.
   */
  ValueDialog(
      Control owner,
      String title,
      Function<Composite, Runnable> rows,
      Optional<Clearing> clearing) {
    super(owner.getShell());
    this.title = title;
    this.rows = rows;
    this.clearing = clearing;
  }

  /** A row with a spinner for a number from zero up. */
  static DoubleSupplier number(
      Composite area,
      String label,
      double value,
      double most,
      int decimals,
      double step,
      String unit) {
    double factor = Math.pow(10, decimals);
    new Label(area, SWT.NONE).setText(label);
    Spinner spinner = new Spinner(area, SWT.BORDER);
    spinner.setValues(
        (int) Math.round(value * factor),
        0,
        (int) Math.ceil(Math.max(value, most) * factor),
        decimals,
        (int) (step * factor),
        (int) (10 * step * factor));
    GridDataFactory.fillDefaults().applyTo(spinner);
    new Label(area, SWT.NONE).setText(unit);
    String shown = spinner.getText();
    // The text is read, as Enter may come before the spinner has taken it in. An untouched value
    // keeps all its digits.
    return () ->
        spinner.getText().equals(shown) ? value : typed(spinner.getText(), Math.max(value, most));
  }

  private static double typed(String text, double most) {
    return Text.number(text.replace(',', '.')).stream()
        .filter(number -> number >= 0 && number <= most)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Text.quote(text) + " is not a number from 0 to " + Text.plain(most, 1)));
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(title);
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    accept = rows.apply(area);
    // Not the calendar, which keeps Enter and Esc for itself.
    Runnable focus =
        () ->
            Stream.of(area.getChildren())
                .filter(Spinner.class::isInstance)
                .findFirst()
                .ifPresent(Control::setFocus);
    focus.run();
    Stream.of(area.getChildren())
        .filter(DateTime.class::isInstance)
        .forEach(calendar -> calendar.addListener(SWT.MouseUp, event -> focus.run()));
    Label problem = Widgets.note(area);
    problem.setForeground(Widgets.colour(Palette.ALERT));
    Widgets.say(problem, "");
    complain =
        () -> {
          Widgets.say(problem, complaint);
          getShell().setSize(getShell().computeSize(getShell().getClientArea().width, SWT.DEFAULT));
        };
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    clearing.ifPresent(button -> createButton(parent, CLEAR, button.label(), false));
    super.createButtonsForButtonBar(parent);
  }

  @Override
  protected void buttonPressed(int button) {
    try {
      if (button == IDialogConstants.OK_ID) {
        accept.run();
      } else if (button == CLEAR) {
        clearing.orElseThrow().action().run();
      }
      close();
    } catch (IllegalArgumentException e) {
      complaint = String.valueOf(e.getMessage());
      complain.run();
    }
  }
}
