package org.shadownav.ui.planning;

import jakarta.inject.Inject;
import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.SizeFrequency;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.chart.Style;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.figure.Ticks;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.craters.CraterEditor;
import org.shadownav.ui.model.craters.PictureState;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.ChartCanvas;
import org.shadownav.ui.views.Widgets;

/** The site's pictures, and the review of the craters that were found in them. */
public final class CratersView {
  /** The slider's value becomes an edit when it has rested for so many milliseconds. */
  private static final int REST = 200;

  private static final int PLOT_HEIGHT = 170;

  private final PlannerModel planner;
  private final PictureState pictures;
  private final Actions actions;
  private final ScrolledComposite scroll;
  private final Composite page;
  private final Map<Button, String> commands = new LinkedHashMap<>();
  private final Combo list;
  private final Label count;
  private final Scale threshold;
  private final Button editing;
  private final ChartCanvas plot;
  private final Label notes;
  private ImagedMap plotted = ImagedMap.EMPTY;
  private List<SizeFrequency> points = List.of();

  @Inject
  public CratersView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    this.actions = actions;
    pictures = planner.pictures();
    scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
    page = new Composite(scroll, SWT.NONE);
    GridLayoutFactory.swtDefaults().spacing(4, 3).applyTo(page);
    list = new Combo(page, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(list);
    list.addListener(SWT.Selection, event -> pictures.choose(list.getSelectionIndex()));
    buttons("Add…", "addPicture", "Remove", "removePicture", "Light…", "lightPicture");
    buttons("Shift…", "shiftPicture", "Fit to DEM", "alignPicture", "Search", "searchPictures");
    count = Widgets.note(page);
    threshold = slider();
    Composite row = buttons("Discard Edits", "discardCraterEdits", "Export…", "exportCraters");
    editing = new Button(row, SWT.TOGGLE);
    editing.setText("Edit");
    editing.setToolTipText(CraterEditor.HINT);
    editing.moveAbove(null);
    editing.addListener(SWT.Selection, event -> actions.run("editCraters"));
    commands.put(editing, "editCraters");
    plot = new ChartCanvas(page, this::sizeFrequency);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, PLOT_HEIGHT).applyTo(plot.control());
    notes = Widgets.note(page);
    scroll.setContent(page);

    scroll.setExpandHorizontal(true);
    scroll.setExpandVertical(true);
    scroll.addListener(SWT.Resize, event -> fit());
    Widgets.follow(
        page, planner, this::refresh, Change.MISSION, Change.SELECTION, Change.LAYERS, Change.JOBS);
  }

  /** Takes each button's label, then its command. */
  private Composite buttons(String... parts) {
    Composite row = Widgets.row(page);
    for (int i = 0; i < parts.length; i += 2) {
      String command = parts[i + 1];
      commands.put(Widgets.button(row, parts[i], () -> actions.run(command)), command);
    }
    return row;
  }

  private Scale slider() {
    Scale slider = new Scale(page, SWT.HORIZONTAL);
    slider.setMinimum(20);
    slider.setPageIncrement(5);
    slider.setToolTipText("The least confidence of a crater on the map");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
    Runnable commit =
        () -> {
          if (!slider.isDisposed()) {
            planner.craters().setThreshold(slider.getSelection() / 100.0);
          }
        };
    slider.addListener(SWT.Selection, event -> slider.getDisplay().timerExec(REST, commit));
    return slider;
  }

  private void refresh() {
    String[] names =
        pictures.images().stream()
            .map(image -> new File(image.location()).getName())
            .toArray(String[]::new);
    if (!Arrays.equals(names, list.getItems())) {
      list.setItems(names);
    }
    list.select(pictures.chosen());
    commands.forEach((button, command) -> button.setEnabled(actions.isEnabled(command)));
    editing.setSelection(planner.craters().isEditing());
    threshold.setEnabled(pictures.isSearched());
    CraterEdits edits = planner.document().mission().craterEdits();
    // Only when the mission's value changes, or any refresh would pull the slider from the hand.
    if (!Double.valueOf(edits.threshold()).equals(threshold.getData())) {
      threshold.setData(edits.threshold());
      threshold.setSelection((int) Math.round(100 * edits.threshold()));
    }
    if (plotted != pictures.map()) {
      plotted = pictures.map();
      points =
          pictures.isSearched()
              ? SizeFrequency.of(plotted, pictures.imagery().bounds())
              : List.of();
    }
    plot.redraw();
    if (!count.getText().equals(summary(edits))) {
      Widgets.say(count, summary(edits));
      Widgets.say(notes, String.join("\n\n", plotted.notes()));
      fit();
    }
  }

  private String summary(CraterEdits edits) {
    if (pictures.images().isEmpty()) {
      return "Add an orbital picture, or drop one on the window, to map the site's own craters.";
    }
    if (!pictures.isSearched()) {
      return pictures.isSearching() ? "Finding craters…" : "The pictures have not been searched.";
    }
    boolean synthetic =
        pictures.imagery().pictures().stream().anyMatch(placed -> placed.picture().isSynthetic());
    return Text.format(
        "%s from %s confidence",
        Text.count(plotted.craters().size(), synthetic ? "synthetic crater" : "crater"),
        Text.percent(edits.threshold()));
  }

  private void fit() {
    scroll.setMinHeight(page.computeSize(scroll.getClientArea().width, SWT.DEFAULT).y);
  }

  /** The cumulative counts, beside the law of the statistical craters. */
  private Chart sizeFrequency() {
    if (points.isEmpty()) {
      return Chart.saying("");
    }
    Axis sizes =
        Axis.decades("", points.stream().mapToDouble(SizeFrequency::diameter), Ticks::length);
    Axis counts =
        Axis.decades(
            "Craters per km² of a size or more",
            points.stream().mapToDouble(SizeFrequency::perSquareKilometre),
            count -> Text.plain(count, 6));
    Chart.Lane lane = new Chart.Lane(counts, PLOT_HEIGHT);
    Style counted = Style.line(Palette.route(0), 1).named("on the map");
    for (SizeFrequency point : points) {
      double count = point.perSquareKilometre();
      lane =
          lane.with(
              Mark.Dot.inInterval(
                  counted,
                  new Point(point.diameter(), count),
                  Math.max(count / 100, count - point.error()),
                  count + point.error()));
    }
    double density =
        planner.document().mission().get(SettingGroup.LANDMARKS).get(LandmarkSettings.DENSITY);
    List<Point> law =
        Point.of(
            List.of(sizes.least(), sizes.most()),
            size -> size,
            size -> SizeFrequency.assumed(density, size));
    return Chart.of(
        sizes,
        density > 0
            ? lane.with(new Mark.Line(Style.line(0xd55e00, 1).named("assumed law"), law))
            : lane);
  }
}
