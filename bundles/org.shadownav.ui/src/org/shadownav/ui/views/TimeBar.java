package org.shadownav.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.Change;

/** Picks a run of the selected route, and plays, steps or scrubs it. */
final class TimeBar {
  private static final List<Integer> SPEEDS = List.of(5, 30, 100, 300);

  private final PlannerModel planner;
  private final Playback playback;
  private final Combo runs;
  private final ToolBar buttons;
  private final ToolItem play;
  private final Scale slider;
  private final Button follow;
  private final Label readOut;
  private final Map<Boolean, Image> playIcons;
  private Optional<RouteSummary> listed = Optional.empty();
  private List<Integer> numbers = List.of();

  TimeBar(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    playback = planner.playback();
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(7).applyTo(bar);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(bar);
    runs = new Combo(bar, SWT.READ_ONLY);
    runs.setToolTipText("The run of the selected route to play");
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(runs);
    runs.addListener(
        SWT.Selection, event -> playback.choose(numbers.get(runs.getSelectionIndex())));
    buttons = new ToolBar(bar, SWT.FLAT);
    tool(actions, "stop", "Stop, and hide the rover");
    tool(actions, "stepBack", "Back one frame (F6)");
    play = tool(actions, "play", "Play or pause (F8)");
    tool(actions, "stepForward", "On one frame (F7)");
    playIcons = Map.of(false, play.getImage(), true, Widgets.icon(buttons, "pause"));
    slider = new Scale(bar, SWT.HORIZONTAL);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    slider.addListener(SWT.Selection, event -> playback.seek(slider.getSelection()));
    readOut = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().hint(400, SWT.DEFAULT).applyTo(readOut);
    Combo speed = new Combo(bar, SWT.READ_ONLY);
    speed.setToolTipText("Metres of the drive for each second of playback");
    speed.setItems(SPEEDS.stream().map(metres -> metres + " m/s").toArray(String[]::new));
    speed.select(SPEEDS.indexOf((int) playback.speed()));
    speed.addListener(
        SWT.Selection, event -> playback.setSpeed(SPEEDS.get(speed.getSelectionIndex())));
    follow = new Button(bar, SWT.CHECK);
    follow.setText("Follow");
    follow.setToolTipText("Keep the rover in the middle of the map (F9)");
    follow.addListener(SWT.Selection, event -> playback.setFollowing(follow.getSelection()));
    sunSlider(bar);
    Widgets.follow(
        bar, planner, this::refresh, Change.CLOCK, Change.RESULTS, Change.SELECTION, Change.JOBS);
  }

  private void sunSlider(Composite bar) {
    Scale later = new Scale(bar, SWT.HORIZONTAL);
    later.setMaximum(30 * 24);
    later.setToolTipText("Show the shadows of up to 30 days later");
    GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(later);
    later.addListener(SWT.Selection, event -> planner.layers().setLater(later.getSelection()));
    Widgets.follow(
        later,
        planner,
        () -> {
          boolean shown = planner.map().appearanceOf(Layer.SHADOWS).visible();
          if (later.getVisible() != shown) {
            later.setVisible(shown);
            ((GridData) later.getLayoutData()).exclude = !shown;
            later.requestLayout();
          }
        },
        Change.LAYERS);
  }

  private ToolItem tool(Actions actions, String id, String advice) {
    ToolItem item = new ToolItem(buttons, SWT.PUSH);
    item.setImage(Widgets.icon(buttons, id));
    item.setToolTipText(advice);
    item.addListener(SWT.Selection, event -> actions.run(id));
    return item;
  }

  private void refresh() {
    if (!listed.equals(playback.route())) {
      listRuns();
    }
    buttons.setEnabled(playback.canPlay());
    Stream.of(slider, follow).forEach(control -> control.setEnabled(playback.isReady()));
    runs.setEnabled(playback.route().isPresent() && playback.isReady());
    play.setImage(playIcons.get(playback.isPlaying() || playback.isWaiting()));
    slider.setMaximum(Math.max(1, playback.lastFrame()));
    slider.setSelection(playback.frame());
    follow.setSelection(playback.isFollowing());
    readOut.setText(playback.step().map(this::describe).orElseGet(this::advice));
  }

  private String advice() {
    if (playback.isReady()) {
      return "Play, or point at a chart, to see the rover.";
    }
    if (playback.isWaiting()) {
      return "The run will play as soon as it is ready.";
    }
    return playback.canPlay() ? "The run is being prepared." : "Evaluate the routes to play a run.";
  }

  private String describe(DriveStep step) {
    double speed = planner.document().mission().get(SettingGroup.ROVER).get(RoverSettings.SPEED);
    String time =
        playback
            .route()
            .map(route -> Times.brief(route.timeline().after(playback.hours().orElse(0))))
            .orElseGet(() -> Text.duration(3.6 * step.along() / speed) + " of driving");
    return Text.format(
        "%s, %s: %sbound %.1f m, %s",
        time,
        Text.distance(step.along()),
        playback.shown().orElseThrow().replay().hasTruth()
            ? Text.format("error %.1f m, ", step.error())
            : "",
        step.bound(),
        step.health().text());
  }

  private void listRuns() {
    listed = playback.route();
    List<Integer> all = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    listed.ifPresent(
        route -> {
          all.addAll(List.of(route.medianRun(), route.worstRun()));
          labels.addAll(List.of("Median run", "Worst run"));
          route.runsByError().stream()
              .sorted()
              .forEach(
                  number -> {
                    all.add(number);
                    labels.add("Run " + number);
                  });
        });
    numbers = all;
    runs.setItems(labels.toArray(String[]::new));
    runs.select(0);
  }
}
