package org.shadownav.ui.platform;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.Setting;
import org.shadownav.application.detectors.ModelWrapping;
import org.shadownav.base.InputException;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginKind;
import org.shadownav.report.figure.Palette;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.views.Widgets;

/** Asks what an ONNX model takes and gives, and stays open until the model works as a plug-in. */
final class ModelDialog extends Dialog {
  private static final List<PluginKind> KINDS = List.of(PluginKind.DETECTOR, PluginKind.FINDER);
  private static final int WIDTH = 620;

  private final Path model;
  private final PluginHost host;
  private final PlannerModel planner;
  private final Map<String, Supplier<String>> values = new HashMap<>();
  private PluginKind kind = PluginKind.DETECTOR;
  private Supplier<String> id = () -> "";
  private Consumer<String> complain = cause -> {};

  ModelDialog(Shell parent, Path model, PluginHost host, PlannerModel planner) {
    super(parent);
    this.model = model;
    this.host = host;
    this.planner = planner;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Install Network");
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(area);
    Widgets.say(
        paragraph(area),
        "Make a plug-in of "
            + model.getFileName()
            + ". Say how the network was trained; point at a field for its meaning.");
    new Label(area, SWT.NONE).setText("&Kind");
    Combo kinds = new Combo(area, SWT.READ_ONLY);
    kinds.setItems("Detector, for the rover's pictures", "Finder, for orbital pictures");
    kinds.select(0);
    id =
        field(
            area,
            Setting.text("id", "Id", ModelWrapping.idOf(model))
                .advice("The name by which missions choose it. An id in use is replaced."));
    Composite options = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(options);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(options);
    fill(options);
    kinds.addListener(
        SWT.Selection,
        event -> {
          kind = KINDS.get(kinds.getSelectionIndex());
          fill(options);
          fit();
        });
    Label problem = paragraph(area);
    problem.setForeground(Widgets.colour(Palette.ALERT));
    complain =
        cause -> {
          Widgets.say(problem, cause);
          fit();
        };
    return area;
  }

  private static Label paragraph(Composite area) {
    Label label = Widgets.note(area);
    ((GridData) label.getLayoutData()).widthHint = WIDTH;
    return label;
  }

  private void fit() {
    getShell().layout(true, true);
    getShell().pack();
  }

  private void fill(Composite options) {
    Stream.of(options.getChildren()).forEach(Control::dispose);
    values.clear();
    ModelWrapping.options(kind)
        .forEach(setting -> values.put(setting.key(), field(options, setting)));
  }

  private static Supplier<String> field(Composite grid, Setting<?> setting) {
    new Label(grid, SWT.NONE)
        .setText(
            Widgets.literal(
                setting.label() + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")")));
    String usual = String.valueOf(setting.defaultValue());
    List<String> choices =
        setting.defaultValue() instanceof Boolean ? List.of("true", "false") : setting.choices();
    if (choices.isEmpty()) {
      Text text = described(new Text(grid, SWT.BORDER), setting);
      text.setText(usual);
      return text::getText;
    }
    Combo combo = described(new Combo(grid, SWT.READ_ONLY), setting);
    combo.setItems(choices.toArray(String[]::new));
    combo.setText(usual);
    return combo::getText;
  }

  private static <T extends Control> T described(T field, Setting<?> setting) {
    field.setToolTipText(Widgets.literal(setting.advice()));
    GridDataFactory.fillDefaults().grab(true, false).hint(140, SWT.DEFAULT).applyTo(field);
    return field;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Install", true);
    createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
  }

  @Override
  protected void okPressed() {
    Map<String, Object> given = new HashMap<>();
    values.forEach((key, value) -> given.put(key, value.get()));
    PluginKind chosen = kind;
    String name = id.get();
    Button install = getButton(IDialogConstants.OK_ID);
    install.setEnabled(false);
    planner
        .background()
        .run(
            "The network could not be installed",
            () -> install(chosen, name, given),
            refusal -> {
              if (install.isDisposed()) {
                refusal.ifPresent(planner::say);
              } else {
                refusal.ifPresentOrElse(complain, super::okPressed);
              }
            },
            () -> {
              if (!install.isDisposed()) {
                install.setEnabled(true);
              }
            });
  }

  /** Off the UI thread: gives the cause if the model is refused. */
  private Optional<String> install(PluginKind chosen, String name, Map<String, Object> given) {
    try {
      ModelWrapping.install(model, chosen, name, given, host);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
