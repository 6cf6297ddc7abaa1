package org.shadownav.ui.views.map;

import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.shadownav.ui.map.MapRenderer;
import org.shadownav.ui.map.MapScene;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** The globe or the 2-D map. It only shows finished pictures, and passes on what the user does. */
public final class MapView {
  private final PlannerModel planner;
  private final MapRenderer renderer;
  private final Canvas canvas;
  private Optional<MapRenderer.Picture> picture = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Optional<OpenMission> pictured = Optional.empty();
  private boolean fresh;
  private boolean noticeShown;
  private double zoom = 1;

  @Inject
  public MapView(Composite parent, PlannerModel planner, MapRenderer renderer, Actions actions) {
    this.planner = planner;
    this.renderer = renderer;
    canvas = new Canvas(parent, SWT.NO_BACKGROUND);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> resized());
    canvas.addListener(SWT.ZoomChanged, event -> resized());
    canvas.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    new MapGestures(canvas, planner, actions, () -> picture.map(MapRenderer.Picture::viewport));
    Widgets.follow(
        canvas,
        planner,
        this::request,
        Change.MISSION,
        Change.SELECTION,
        Change.RESULTS,
        Change.CLOCK,
        Change.LAYERS,
        Change.CAMERA);
    Widgets.follow(
        canvas,
        planner,
        () -> {
          if (noticeShown != isLoading()) {
            canvas.redraw();
          }
        },
        Change.JOBS,
        Change.SITE);
  }

  @Focus
  public void focus() {
    canvas.setFocus();
  }

  /** What is on the screen. */
  public Optional<BufferedImage> picture() {
    return picture.map(MapRenderer.Picture::image);
  }

  private void resized() {
    zoom = canvas.getMonitor().getZoom() / 100.0;
    planner.map().resized(canvas.getSize().x, canvas.getSize().y);
  }

  private void request() {
    Point size = canvas.getSize();
    if (size.x > 0 && size.y > 0) {

      Display display = canvas.getDisplay();
      MapScene scene =
          MapScene.of(
              planner,
              renderer
                  .globeFailure()
                  .map(reason -> "Showing the 2-D map: " + reason + ".")
                  .orElse(""));
      renderer.draw(
          new MapRenderer.Request(
              scene,
              (int) Math.round(size.x * zoom),
              (int) Math.round(size.y * zoom),
              zoom,
              drawn -> {
                ImageData data = Widgets.imageData(drawn.image());
                Widgets.later(display, () -> show(drawn, data, scene.imagery().site()));
              }));
    }
  }

  private void show(MapRenderer.Picture drawn, ImageData data, OpenMission site) {
    if (canvas.isDisposed()) {
      return;
    }
    if (renderer.globeFailure().isPresent() && !planner.map().isFlat()) {
      planner.map().setFlat(true);
      return;
    }
    image.ifPresent(Image::dispose);
    int percent = (int) Math.round(100 * drawn.zoom());
    ImageDataProvider provider =
        wanted ->
            wanted == percent
                ? data
                : data.scaledTo(
                    Math.max(1, data.width * wanted / percent),
                    Math.max(1, data.height * wanted / percent));
    image = Optional.of(new Image(canvas.getDisplay(), provider));
    picture = Optional.of(drawn);
    pictured = Optional.of(site);
    fresh = true;
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (image.filter(shown -> shown.getBounds().equals(canvas.getClientArea())).isEmpty()) {
      gc.setBackground(Widgets.colour(0x20242b));
      gc.fillRectangle(canvas.getClientArea());
    }
    image.ifPresent(shown -> gc.drawImage(shown, 0, 0));
    noticeShown = isLoading();
    if (noticeShown) {
      notice(gc, "Loading the terrain…");
    }
    if (fresh) {
      renderer.countShown();
    }
    fresh = false;
  }

  private boolean isLoading() {
    return planner.isLoading()
        || pictured.filter(site -> site == planner.document().site()).isEmpty();
  }

  private void notice(GC gc, String text) {
    Point size = gc.stringExtent(text);
    int left = (canvas.getSize().x - size.x) / 2;
    int top = (canvas.getSize().y - size.y) / 2;
    gc.setBackground(Widgets.colour(0x11161d));
    gc.fillRoundRectangle(left - 16, top - 10, size.x + 32, size.y + 20, 10, 10);
    gc.setForeground(Widgets.colour(0xffffff));
    gc.drawString(text, left, top, true);
  }
}
