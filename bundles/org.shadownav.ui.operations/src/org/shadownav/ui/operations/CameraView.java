package org.shadownav.ui.operations;

import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.shadownav.application.camera.PairDetection;
import org.shadownav.application.camera.RecordedPictures;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.Perception;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.RenderedPair;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Widgets;

/** What the rover's camera sees at the frame being played, and what a detector makes of it. */
public final class CameraView {
  private static final double INSET = 0.28;

  private final PlannerModel planner;
  private final Combo detectors;
  private final Label note;
  private final Canvas canvas;
  private List<Image> images = List.of();
  private Optional<Wanted> drawn = Optional.empty();
  private boolean busy;
  private int enlarged;

  /** A frame to show. Its pictures are made away from the window's thread. */
  private interface Wanted {
    Pictures draw(PluginSet plugins);
  }

  private record Simulated(Scenario scenario, int run, DriveStep step, String detector)
      implements Wanted {
    @Override
    public Pictures draw(PluginSet plugins) {
      return render(this, plugins);
    }
  }

  private record Recorded(Path log, int frame, Mission mission) implements Wanted {
    @Override
    public Pictures draw(PluginSet plugins) {
      if (!Files.exists(RecordedPictures.fileBeside(log))) {
        return new Pictures(
            List.of(), "This drive log has no pictures. One that shadownav track wrote has them.");
      }
      try {
        PairDetection detection = RecordedPictures.detect(log, frame, mission, plugins);
        return new Pictures(
            detection.pictures().stream().map(Widgets::imageData).toList(),
            "Recorded left picture of frame "
                + (frame + 1)
                + ", rectified. Yellow: the detector's pixels. Pink: the "
                + Text.count(detection.edges().size(), "edge")
                + " found.");
      } catch (InputException e) {
        return new Pictures(List.of(), String.valueOf(e.getMessage()));
      }
    }
  }

  private record Pictures(List<ImageData> images, String summary) {}

  @Inject
  public CameraView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    GridLayoutFactory.swtDefaults().numColumns(2).margins(5, 3).spacing(6, 3).applyTo(parent);
    new Label(parent, SWT.NONE).setText("Detector");
    detectors =
        Widgets.pluginChoice(
            parent,
            planner,
            () -> PluginSet.ids(planner.plugins().detectors()),
            planner
                .document()
                .mission()
                .get(SettingGroup.EVALUATION)
                .get(EvaluationSettings.DETECTOR));
    detectors.setToolTipText(
        "Tries a detector on this frame. The mission's own is chosen under Evaluation.");
    detectors.addListener(SWT.Selection, event -> refresh());
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(canvas);
    note = Widgets.note(parent);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.setToolTipText("Click to swap the left picture and the disparity");
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          enlarged = 1 - enlarged;
          canvas.redraw();
        });
    canvas.addListener(SWT.Dispose, event -> images.forEach(Image::dispose));
    Widgets.follow(canvas, planner, this::refresh, Change.CLOCK);
    Widgets.follow(
        canvas,
        planner,
        () -> {
          drawn = Optional.empty();
          refresh();
        },
        Change.PLUGINS);
  }

  /**
   * Rendering is slow, so it is done only while the view shows, and skips the frames in between.
   */
  private void refresh() {
    Optional<Wanted> wanted = planner.playback().step().flatMap(this::wanted);
    if (wanted.isEmpty()) {
      drawn = wanted;
      show(
          new Pictures(
              List.of(),
              "Play a run of an evaluated route (F8), or open a drive log, to see through the"
                  + " rover's camera."));
    } else if (!busy && !wanted.equals(drawn) && canvas.isVisible()) {
      busy = true;
      drawn = wanted;
      PluginSet plugins = planner.plugins();
      planner
          .background()
          .run(
              "The camera's view could not be drawn",
              () -> wanted.get().draw(plugins),
              pictures -> {
                if (!canvas.isDisposed()) {
                  show(pictures);
                  refresh();
                }
              },
              () -> busy = false);
    }
  }

  private Optional<Wanted> wanted(DriveStep step) {
    Playback playback = planner.playback();
    String detector = detectors.getText();
    return playback
        .logFile()
        .<Wanted>map(
            log ->
                new Recorded(
                    log,
                    playback.frame(),
                    planner
                        .document()
                        .mission()
                        .with(
                            SettingGroup.EVALUATION, EvaluationSettings.DETECTOR.key(), detector)))
        .or(
            () ->
                playback
                    .scenario()
                    .map(scenario -> new Simulated(scenario, playback.run(), step, detector)));
  }

  private static Pictures render(Simulated wanted, PluginSet plugins) {
    try {
      PerceptionPipeline pipeline =
          PerceptionPipeline.of(
              wanted
                  .scenario()
                  .mission()
                  .with(
                      SettingGroup.EVALUATION,
                      EvaluationSettings.DETECTOR.key(),
                      wanted.detector()),
              plugins);
      RenderedPair rendered =
          wanted
              .scenario()
              .shoot(
                  pipeline.rig(), wanted.run(), wanted.step().truth(), wanted.step().trueHeading());
      Perception.Detection found = pipeline.perception().detect(rendered.pair());
      return new Pictures(
          Stream.of(
                  CameraPictures.overlay(rendered.pair(), found, rendered.rims()),
                  CameraPictures.disparity(found.disparity(), pipeline.rig().camera()))
              .map(Widgets::imageData)
              .toList(),
          "Synthetic picture. Blue: true rims. Yellow: the detector's pixels. Pink: the "
              + Text.count(found.edges().size(), "edge")
              + " found."
              + (wanted.scenario().isRendered() ? "" : " The run itself was not rendered."));
    } catch (InputException e) {
      return new Pictures(List.of(), String.valueOf(e.getMessage()));
    }
  }

  private void show(Pictures pictures) {
    images.forEach(Image::dispose);
    images = pictures.images().stream().map(data -> new Image(canvas.getDisplay(), data)).toList();
    Widgets.say(note, pictures.summary());
    canvas.redraw();
  }

  /** One picture fills the view, and the other lies in its top right corner, over the sky. */
  private void paint(GC gc) {
    Point room = canvas.getSize();
    gc.setInterpolation(SWT.HIGH);
    for (int i = 0; i < images.size(); i++) {
      Image image = images.get((i + enlarged) % images.size());
      Rectangle size = image.getBounds();
      double whole = Math.min((double) room.x / size.width, (double) room.y / size.height);
      double scale = i == 0 ? whole : INSET * whole;
      int width = (int) Math.max(1, size.width * scale);
      gc.drawImage(
          image,
          0,
          0,
          size.width,
          size.height,
          (int) (size.width * whole) - width,
          0,
          width,
          (int) Math.max(1, size.height * scale));
    }
    if (planner.playback().step().isPresent()) {
      // It may just have been uncovered.
      canvas
          .getDisplay()
          .asyncExec(
              () -> {
                if (!canvas.isDisposed()) {
                  refresh();
                }
              });
    }
  }
}
