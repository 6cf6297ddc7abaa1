package org.shadownav.ui.views;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.simulation.PluginRequirements;
import org.shadownav.ui.Actions;
import org.shadownav.ui.model.Change;
import org.shadownav.ui.model.PlannerModel;

/** Each plug-in with its state, and the buttons that manage them. */
public final class PluginsView {
  private final PlannerModel planner;
  private final Actions actions;
  private final Table table;
  private final Label note;
  private final Button toggle;
  private final Map<String, Button> buttons = new HashMap<>();
  private List<Row> rows = List.of();

  /** A plug-in that the mission lacks has no entry. */
  private record Row(Optional<PluginStatus> entry, List<String> cells, String reason) {}

  @Inject
  public PluginsView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    this.actions = actions;
    GridLayoutFactory.swtDefaults().margins(5, 3).spacing(0, 3).applyTo(parent);
    Composite row = Widgets.row(parent);
    button(row, "Install…", "installPlugin");
    toggle = button(row, "Disable", "togglePlugin");
    button(row, "Remove…", "removePlugin");
    button(row, "Check", "checkPlugin");
    table = Widgets.table(parent, List.of("Plug-in", "Kind", "Version", "State", "From"));
    note = Widgets.note(parent);
    table.addListener(SWT.Selection, event -> picked());
    // A fault in the middle of some work ends a job, and changes no file.
    Widgets.follow(table, planner, this::refresh, Change.PLUGINS, Change.MISSION, Change.PROGRESS);
  }

  private Button button(Composite row, String text, String action) {
    Button button = Widgets.button(row, text, () -> actions.run(action));
    buttons.put(action, button);
    return button;
  }

  @Focus
  public void focus() {
    table.setFocus();
  }

  private void refresh() {
    List<Row> now =
        Stream.concat(
                PluginRequirements.missing(planner.document().mission(), planner.plugins()).stream()
                    .map(PluginsView::missing),
                planner.pluginState().entries().stream().flatMap(PluginsView::rowsOf))
            .toList();
    if (!now.equals(rows)) {
      rows = now;
      Widgets.fill(table, rows.stream().map(Row::cells).toList());
      for (int i = 0; i < rows.size(); i++) {
        table
            .getItem(i)
            .setForeground(rows.get(i).reason().isEmpty() ? null : Widgets.colour(Widgets.ALERT));
      }
      picked();
    }
  }

  private static Row missing(String group) {
    String[] parts = group.split("\\.", 2);
    return new Row(
        Optional.empty(),
        List.of(parts[1], parts[0], "", "Missing", "Named by the mission"),
        PluginRequirements.advice(group));
  }

  private static Stream<Row> rowsOf(PluginStatus entry) {
    String from = entry.file().map(file -> String.valueOf(file.getFileName())).orElse("Built in");
    String reason = entry.complaint().orElse("");
    if (entry.plugins().isEmpty()) {
      return Stream.of(
          new Row(
              Optional.of(entry),
              List.of(
                  from,
                  entry.state() == PluginStatus.State.ACTIVE ? "library" : "",
                  "",
                  entry.state().label(),
                  from),
              reason));
    }
    return entry.plugins().stream()
        .map(
            one -> {
              boolean faulted = reason.isEmpty() && !one.lastFault().isEmpty();
              return new Row(
                  Optional.of(entry),
                  List.of(
                      one.id() + " (" + one.label() + ")",
                      one.kind(),
                      one.revision().version(),
                      faulted ? "Failed in use" : entry.state().label(),
                      from),
                  faulted ? one + ": " + one.lastFault() : reason);
            });
  }

  private void picked() {
    Optional<Row> row =
        Optional.of(table.getSelectionIndex()).filter(index -> index >= 0).map(rows::get);
    planner.pluginState().choose(row.flatMap(Row::entry));
    buttons.forEach((action, button) -> button.setEnabled(actions.isEnabled(action)));
    toggle.setText(
        row.flatMap(Row::entry)
                .filter(entry -> entry.state() == PluginStatus.State.DISABLED)
                .isPresent()
            ? "Enable"
            : "Disable");
    Widgets.say(
        note,
        Stream.concat(row.stream(), row.isPresent() ? Stream.empty() : rows.stream())
            .map(Row::reason)
            .filter(reason -> !reason.isEmpty())
            .findFirst()
            .orElse(
                "Files in "
                    + PluginHost.userFolder()
                    + " are loaded as they change. They run with your rights."));
  }
}
