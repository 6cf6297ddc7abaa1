package org.shadownav.ui.map;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.shadownav.base.InputException;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.MapCamera;
import org.shadownav.ui.model.runtime.BackgroundExecutor;

/**
 * Draws scenes on a thread of its own. Only the newest waits its turn, so it never falls behind.
 */
public final class MapRenderer {
  private static final long STILL_NANOS = 300_000_000;
  private static final int SECONDS_TO_CLOSE = 10;

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(BackgroundExecutor::daemon);
  private final AtomicBoolean queued = new AtomicBoolean();
  private final AtomicBoolean sharper = new AtomicBoolean();
  private final MapSurface flat = new FlatSurface(this::requestRedraw);
  private volatile Optional<Request> request = Optional.empty();
  private volatile Optional<String> globeFailure = Optional.empty();
  private Optional<MapSurface> globe = Optional.empty();
  private Optional<Backdrop> backdrop = Optional.empty();
  private long shown;
  private Optional<MapCamera> lastCamera = Optional.empty();
  private long movedAt = System.nanoTime() - STILL_NANOS;
  private boolean wasMoving;

  /** A scene, the size of its picture in device pixels, and who gets that picture. */
  public record Request(
      MapScene scene, int width, int height, double zoom, Consumer<Picture> receiver) {}

  /** A finished picture, which is the receiver's to keep. */
  public record Picture(BufferedImage image, MapSurface.Viewport viewport, double zoom) {}

  /** The ground alone, kept so that moving a route or the rover need not draw it again. */
  private record Backdrop(List<Object> key, BufferedImage image, MapSurface.Viewport viewport) {}

  /** Starts OpenGL in the background. */
  public MapRenderer(Supplier<GlobeService> service) {
    thread.execute(
        () -> {
          try {
            globe = Optional.of(service.get().open(this::requestRedraw));
          } catch (RuntimeException | LinkageError e) {
            disableGlobe(e);
          }
          MapPainter.warmUp();
        });
  }

  private void disableGlobe(Throwable failure) {
    globe = Optional.empty();
    String reason =
        Objects.requireNonNullElse(failure.getMessage(), failure.toString())
            .lines()
            .findFirst()
            .orElse("");
    globeFailure = Optional.of(reason.length() > 70 ? reason.substring(0, 70) + "…" : reason);
  }

  /** Why there is no globe, if there is none. */
  public Optional<String> globeFailure() {
    return globeFailure;
  }

  /** Takes note, on the UI thread, that a new picture has reached the screen. */
  public void countShown() {
    shown++;
  }

  /** The number of pictures that have reached the screen. */
  public long shown() {
    return shown;
  }

  /** Asks for a picture. The receiver is called on the renderer's thread. */
  public void draw(Request next) {
    request = Optional.of(next);
    schedule();
  }

  /** Waits for the picture that is being drawn, and lets go of OpenGL. */
  public void close() {
    request = Optional.empty();
    CompletableFuture.runAsync(() -> globe.ifPresent(MapSurface::close), thread)
        .exceptionally(failure -> null)
        // On macOS, OpenGL may in turn be waiting for the UI thread, which is this one.
        .completeOnTimeout(null, SECONDS_TO_CLOSE, TimeUnit.SECONDS)
        .join();
  }

  private void requestRedraw() {
    sharper.set(true);
    schedule();
  }

  private void schedule() {
    if (!queued.getAndSet(true)) {
      thread.execute(
          () -> {
            queued.set(false);
            request.ifPresent(this::drawNow);
          });
    }
  }

  private void drawNow(Request next) {
    MapScene scene = next.scene();
    List<Object> key =
        List.of(
            scene.camera(),
            scene.flat(),
            scene.imagery(),
            next.width(),
            next.height(),
            next.zoom());
    boolean stale = sharper.getAndSet(false);
    BufferedImage image =
        new BufferedImage(next.width(), next.height(), BufferedImage.TYPE_INT_RGB);
    try {
      Backdrop ground =
          backdrop
              .filter(kept -> !stale && kept.key().equals(key))
              .orElseGet(() -> drawGround(next, key));
      backdrop = Optional.of(ground);
      System.arraycopy(
          Pixels.of(ground.image()), 0, Pixels.of(image), 0, next.width() * next.height());
      overlay(new MapPainter(image, next.zoom(), ground.viewport(), scene), scene);
      next.receiver().accept(new Picture(image, ground.viewport(), next.zoom()));
    } catch (InputException e) {
      // The DEM was closed under this frame, and a scene of the next one is on its way.
      backdrop = Optional.empty();
    }
  }

  private Backdrop drawGround(Request next, List<Object> key) {
    MapScene scene = next.scene();
    BufferedImage image =
        backdrop
            .map(Backdrop::image)
            .filter(old -> old.getWidth() == next.width() && old.getHeight() == next.height())
            .orElseGet(
                () -> new BufferedImage(next.width(), next.height(), BufferedImage.TYPE_INT_RGB));
    boolean moving = isMoving(scene.camera());
    if (!scene.flat() && globe.isPresent()) {
      try {
        return new Backdrop(
            key,
            image,
            globe.get().draw(scene.camera(), moving, scene.imagery(), image, next.zoom()));
      } catch (InputException e) {
        throw e;
      } catch (RuntimeException | LinkageError e) {
        disableGlobe(e);
      }
    }
    return new Backdrop(
        key, image, flat.draw(scene.camera(), moving, scene.imagery(), image, next.zoom()));
  }

  /** Whether the camera has changed twice in a short while. If so, a still picture will follow. */
  private boolean isMoving(MapCamera camera) {
    boolean recent = System.nanoTime() - movedAt < STILL_NANOS;
    if (lastCamera.equals(Optional.of(camera))) {
      return recent && wasMoving;
    }
    lastCamera = Optional.of(camera);
    long now = System.nanoTime();
    movedAt = now;
    wasMoving = recent;
    CompletableFuture.delayedExecutor(STILL_NANOS, TimeUnit.NANOSECONDS, thread)
        .execute(
            () -> {
              if (movedAt == now && wasMoving) {
                requestRedraw();
              }
            });
    return recent;
  }

  private static void overlay(MapPainter pen, MapScene scene) {
    Graticule graticule = new Graticule(pen, scene);
    if (scene.imagery().opacity(Layer.GRATICULE) > 0) {
      graticule.draw();
    }
    NamedPlaces names = new NamedPlaces(pen, scene);
    names.draw();
    pen.setOpacity(1);
    ZoneOverlay.draw(pen, scene);
    scene.editedCrater().ifPresent(crater -> PictureLayers.drawSelected(pen, crater));
    RouteOverlay routes = new RouteOverlay(pen, scene);
    pen.setOpacity(scene.imagery().opacity(Layer.ROUTES));
    if (!scene.showsSiteAsPoint()) {
      routes.draw();
    }
    pen.setOpacity(1);
    scene.recording().ifPresent(recording -> RoverOverlay.draw(pen, recording, scene.frame()));
    new MapDecorations(pen, scene).draw();
    pen.setOpacity(scene.imagery().opacity(Layer.ROUTES));
    if (!scene.showsSiteAsPoint()) {
      routes.label();
    }
    names.label();
    graticule.label();
  }
}
