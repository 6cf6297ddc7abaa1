package org.shadownav.ui.views.properties;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.shadownav.report.figure.Palette;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Widgets;

/**
 * Rows of label, field and unit that follow the mission. A field hands over its text on Enter or on
 * losing the keyboard; an IllegalArgumentException is then shown under it, and nothing changes.
 */
public final class Form {
  private final Composite page;
  private final PlannerModel planner;

  /** What a row is called, its unit, and its tooltip. */
  record Caption(String label, String unit, String advice) {}

  public Form(Composite page, PlannerModel planner) {
    this.page = page;
    this.planner = planner;
  }

  Composite page() {
    return page;
  }

  void heading(String text) {
    Widgets.heading(page).setText(Widgets.literal(text));
  }

  /** Text that is worked out again after each change. */
  Label note(Supplier<String> text) {
    Label label = Widgets.note(page);
    follow(label, () -> Widgets.say(label, text.get()));
    return label;
  }

  void text(Caption caption, Supplier<String> value, Consumer<String> edit) {
    Text field = row(caption, () -> new Text(page, SWT.BORDER));
    Label problem = problem();
    Listener commit =
        event -> {
          // Compared with the text that was shown: the selection may change before the focus does.
          if (!field.getText().equals(field.getData())) {
            attempt(problem, () -> edit.accept(field.getText()));
          } else {
            Widgets.say(problem, "");
          }
        };
    field.addListener(SWT.DefaultSelection, commit);
    field.addListener(SWT.FocusOut, commit);
    follow(
        field,
        () -> {
          if (!value.get().equals(field.getData())) {
            field.setData(value.get());
            field.setText(value.get());
            Widgets.say(problem, "");
          }
        });
  }

  void choice(
      Caption caption, List<String> choices, Supplier<String> value, Consumer<String> edit) {
    Combo combo = row(caption, () -> new Combo(page, SWT.READ_ONLY));
    combo.addListener(SWT.Selection, event -> edit.accept(combo.getText()));
    follow(
        combo,
        () -> {
          if (!combo.getText().equals(value.get())) {
            combo.setItems(
                Stream.concat(choices.stream(), Stream.of(value.get()))
                    .distinct()
                    .toArray(String[]::new));
            combo.setText(value.get());
          }
        });
  }

  /** A row of links, one to a line. A click gives the index of its link. */
  void links(Caption caption, Supplier<List<String>> texts, IntConsumer chosen) {
    Link link = row(caption, () -> new Link(page, SWT.NONE));
    link.addListener(SWT.Selection, event -> chosen.accept(Integer.parseInt(event.text)));
    follow(
        link,
        () -> {
          List<String> lines = texts.get();
          String text =
              IntStream.range(0, lines.size())
                  .mapToObj(i -> "<a href=\"" + i + "\">" + lines.get(i) + "</a>")
                  .collect(Collectors.joining("\n"));
          if (!link.getText().equals(text)) {
            link.setText(text);
            link.requestLayout();
          }
        });
  }

  void flag(Caption caption, BooleanSupplier value, Consumer<Boolean> edit) {
    Button box = row(caption, () -> new Button(page, SWT.CHECK));
    box.addListener(SWT.Selection, event -> edit.accept(box.getSelection()));
    follow(box, () -> box.setSelection(value.getAsBoolean()));
  }

  /** A label for an error message, which takes no room until there is one. */
  public Label problem() {
    Label label = Widgets.note(page);
    label.setForeground(Widgets.colour(Palette.ALERT));
    Widgets.say(label, "");
    return label;
  }

  public static void attempt(Label problem, Runnable edit) {
    try {
      Widgets.say(problem, "");
      edit.run();
    } catch (IllegalArgumentException e) {
      Widgets.say(problem, String.valueOf(e.getMessage()));
    }
  }

  void follow(Control control, Runnable refresh) {
    Widgets.follow(control, planner, refresh, Change.MISSION, Change.SELECTION);
  }

  private <T extends Control> T row(Caption caption, Supplier<T> maker) {
    Label label = new Label(page, SWT.WRAP);
    label.setText(Widgets.literal(caption.label()));
    boolean stretches =
        List.of("Name", "Start", "Stops", "Speed", "Require", "Colours", "Range")
                .contains(caption.label())
            && planner.document().selection().topic().matches("route|site|zone.*|layer .*");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(!stretches, false)
        .hint(stretches ? SWT.DEFAULT : 90, SWT.DEFAULT)
        .applyTo(label);
    T field = maker.get();
    boolean wide = caption.unit().isEmpty() && (stretches || !(field instanceof Text));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(stretches, false)
        .hint(field instanceof Text ? 56 : SWT.DEFAULT, SWT.DEFAULT)
        .span(wide ? 2 : 1, 1)
        .applyTo(field);
    if (!wide) {
      new Label(page, SWT.NONE).setText(Widgets.literal(caption.unit()));
    }
    Stream.of(label, field)
        .forEach(control -> control.setToolTipText(Widgets.literal(caption.advice())));
    return field;
  }
}
