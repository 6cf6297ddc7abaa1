package org.shadownav.ui.develop;

import jakarta.inject.Inject;
import java.util.Comparator;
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
import org.shadownav.application.detectors.DetectorResult;
import org.shadownav.base.text.Text;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginKind;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.ResultColumn;
import org.shadownav.simulation.PluginRequirements;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** Each plug-in with its state, and the buttons that manage them. */
public final class PluginsView {
  private static final String DETECTOR = PluginKind.DETECTOR.id();

  private final PlannerModel planner;
  private final Actions actions;
  private final DetectorComparison comparison;
  private final Table table;
  private final Label note;
  private final Button toggle;
  private final Map<String, Button> buttons = new HashMap<>();
  private List<Row> rows = List.of();

  /** A plug-in that the mission lacks has no entry. */
  private record Row(Optional<PluginStatus> entry, List<String> cells, String reason) {}

  @Inject
  public PluginsView(
      Composite parent, PlannerModel planner, Actions actions, DetectorComparison comparison) {
    this.planner = planner;
    this.actions = actions;
    this.comparison = comparison;
    GridLayoutFactory.swtDefaults().margins(5, 3).spacing(0, 3).applyTo(parent);
    Composite row = Widgets.row(parent);
    button(row, "Install…", "installPlugin");
    button(row, "From Site…", "installSite");
    button(row, "Update", "updatePlugins")
        .setToolTipText("Fetch newer versions from the sites that plug-ins came from");
    toggle = button(row, "Disable", "togglePlugin");
    button(row, "Remove…", "removePlugin");
    button(row, "Check", "checkPlugin");
    button(row, "Compare Detectors", "compareDetectors")
        .setToolTipText("Drive the selected route with each detector, on the same seeds");
    table =
        Widgets.table(
            parent,
            List.of(
                "Plug-in",
                "Kind",
                "Score (synthetic scenes)",
                "Selected route",
                "State",
                "Version",
                "From"));
    table
        .getColumn(2)
        .setToolTipText(
            "On synthetic scenes through the mission's rig: the share of a crater's near rim that"
                + " is found (arc), and of the points found that are on a rim (precision)");
    table
        .getColumn(3)
        .setToolTipText(
            "The share of the selected route's runs that stay within the error limit with this"
                + " detector, and its 95% interval");

    note = Widgets.note(parent);
    table.addListener(SWT.Selection, event -> picked());
    // A fault in the middle of some work ends a job, and changes no file.
    Widgets.follow(
        table,
        planner,
        this::refresh,
        Change.PLUGINS,
        Change.MISSION,
        Change.SELECTION,
        Change.JOBS,
        Change.DETECTOR_COMPARISON);
    Widgets.follow(table, planner, this::scoreIfShown, Change.PLUGINS, Change.SELECTION);
  }

  private Button button(Composite row, String text, String action) {
    Button button = Widgets.button(row, text, () -> actions.run(action));
    buttons.put(action, button);
    return button;
  }

  @Focus
  public void focus() {
    table.setFocus();
    scoreIfShown();
  }

  /** Later, because the view that is being opened is not yet visible. */
  private void scoreIfShown() {
    Widgets.later(
        table.getDisplay(),
        () -> {
          if (!table.isDisposed() && table.isVisible()) {
            comparison.scoreNew();
          }
        });
  }

  private void refresh() {
    List<Row> now =
        Stream.concat(
                PluginRequirements.missing(planner.document().mission(), planner.plugins()).stream()
                    .map(PluginsView::missing),
                planner.pluginState().entries().stream()
                    .flatMap(this::rowsOf)
                    .sorted(Comparator.comparingInt(PluginsView::group)))
            .toList();
    if (!now.equals(rows)) {
      rows = now;
      Widgets.fill(table, rows.stream().map(Row::cells).toList());
      for (int i = 0; i < rows.size(); i++) {
        table
            .getItem(i)
            .setForeground(rows.get(i).reason().isEmpty() ? null : Widgets.colour(Palette.ALERT));
      }
    }
    picked();
  }

  /** Users' files come first, and then the detectors. */
  private static int group(Row row) {
    return row.entry().flatMap(PluginStatus::file).isPresent()
        ? 0
        : row.cells().get(1).equals(DETECTOR) ? 1 : 2;
  }

  private static Row missing(String group) {
    String[] parts = group.split("\\.", 2);
    return new Row(
        Optional.empty(),
        List.of(parts[1], parts[0], "", "", "Missing", "", "Named by the mission"),
        PluginRequirements.advice(group));
  }

  private Stream<Row> rowsOf(PluginStatus entry) {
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
                  "",
                  entry.state().label(),
                  "",
                  from),
              reason));
    }
    return entry.plugins().stream().map(one -> rowOf(entry, one, from, reason));
  }

  private Row rowOf(PluginStatus entry, InstalledPlugin<?> one, String from, String complaint) {
    boolean faulted = complaint.isEmpty() && !one.lastFault().isEmpty();
    boolean detector = one.kind().equals(DETECTOR);
    return new Row(
        Optional.of(entry),
        List.of(
            one.id() + " (" + one.label() + ")",
            one.kind(),
            detector ? score(one.id()) : "",
            detector ? effect(one.id()) : "",
            faulted ? "Failed in use" : entry.state().label(),
            one.revision().version(),
            from),
        faulted
            ? one + ": " + one.lastFault()
            : complaint.isEmpty() && detector ? failure(one.id()) : complaint);
  }

  private String score(String detector) {
    return comparison
        .scoreOf(detector)
        .map(
            score ->
                score.fault().isPresent()
                    ? "Failed"
                    : Text.format("arc %.2f, precision %.2f", score.arc(), score.precision()))
        .orElse(comparison.isScoring() ? "Scoring…" : "Not scored");
  }

  private String effect(String detector) {
    return comparison
        .effectOf(detector)
        .map(effect -> effect.withinLimit().map(ResultColumn::share).orElse("Failed"))
        .orElse(comparison.isDriving() ? "Driving…" : "Not compared");
  }

  private String failure(String detector) {
    return comparison
        .scoreOf(detector)
        .flatMap(DetectorResult::fault)
        .or(() -> comparison.effectOf(detector).map(DetectorComparison.Effect::fault))
        .orElse("");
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
