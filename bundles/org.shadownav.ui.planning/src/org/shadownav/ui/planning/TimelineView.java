package org.shadownav.ui.planning;

import jakarta.inject.Inject;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.TimelineChart;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.ChartCanvas;
import org.shadownav.ui.views.Widgets;

/** The selected route against time. Pointing at it moves the rover and the shadows on the map. */
public final class TimelineView {
  private final PlannerModel planner;

  @Inject
  public TimelineView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(5, 5, 0, 0)
        .spacing(8, 0)
        .applyTo(parent);
    Label state = new Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(state);
    Button shadows = new Button(parent, SWT.CHECK);
    shadows.setText("Shadows");
    shadows.setToolTipText("Show the shadows of the cursor's time on the map");
    shadows.addListener(
        SWT.Selection, event -> planner.map().setVisible(Layer.SHADOWS, shadows.getSelection()));
    Widgets.follow(
        shadows,
        planner,
        () -> shadows.setSelection(planner.map().appearanceOf(Layer.SHADOWS).visible()),
        Change.LAYERS);
    Change[] changes = {Change.MISSION, Change.SELECTION, Change.RESULTS, Change.CLOCK};
    Widgets.follow(state, planner, () -> state.setText(Widgets.literal(state())), changes);
    ChartCanvas canvas = new ChartCanvas(parent, this::chart).following(planner, changes);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas.control());
    canvas.onPoint(planner.playback()::pointAtTime);
  }

  private String state() {
    Playback playback = planner.playback();
    OptionalDouble hours = playback.hours();
    return playback
        .route()
        .map(
            route ->
                hours.isPresent()
                    ? TimelineChart.stateAt(route, hours.getAsDouble())
                    : "Point at the timeline to move the rover.")
        .orElse("");
  }

  private Chart chart() {
    EvaluationState results = planner.results();
    return ChartCanvas.ofResult(
            results,
            route ->
                TimelineChart.of(
                    route,
                    Palette.route(planner.document().selection().route()),
                    results.summary().orElseThrow().limit()),
            "Evaluate the routes (F5) to see their timelines.")
        .withCursor(planner.playback().hours());
  }
}
