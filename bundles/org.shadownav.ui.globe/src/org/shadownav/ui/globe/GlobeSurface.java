package org.shadownav.ui.globe;

import gov.nasa.worldwind.BasicModel;
import gov.nasa.worldwind.BasicSceneController;
import gov.nasa.worldwind.cache.BasicGpuResourceCache;
import gov.nasa.worldwind.geom.Angle;
import gov.nasa.worldwind.geom.LatLon;
import gov.nasa.worldwind.geom.Position;
import gov.nasa.worldwind.globes.EllipsoidalGlobe;
import gov.nasa.worldwind.layers.LayerList;
import gov.nasa.worldwind.render.DrawContext;
import gov.nasa.worldwind.view.orbit.BasicOrbitView;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.Offset;
import org.shadownav.api.Place;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.map.GroundLayers;
import org.shadownav.ui.map.MapSurface;
import org.shadownav.ui.model.map.MapCamera;

/** A site on a WorldWind globe of the Moon's size. */
final class GlobeSurface implements MapSurface {
  private static final long TEXTURE_BYTES = 160L << 20;

  /** A terrain tile splits before it is this many pixels wide. */
  private static final double TILE_PIXELS = 340;

  /** WorldWind's tiles are 20 cells wide, and split at a cell of 10^-1.3 of their distance. */
  private static final double TILE_ANGLE = 20 * Math.pow(10, -1.3);

  private final OffscreenContext screen = new OffscreenContext();
  private final Runnable requestRedraw;
  private Optional<SiteModel> siteModel = Optional.empty();

  private final BasicSceneController controller =
      new BasicSceneController() {
        @Override
        protected void pick(@Nullable DrawContext dc) {
          // Picking would draw the terrain twice. Perspective finds the ground without OpenGL.
        }
      };

  /** WorldWind's own distances take the ground to be above the sphere; a crater's floor is not. */
  private final BasicOrbitView view =
      new BasicOrbitView() {
        @Override
        protected double computeNearClipDistance() {
          return getZoom() / 60;
        }

        @Override
        protected double computeFarClipDistance() {
          return Math.min(400 * getZoom(), 80_000 + 4 * getZoom());
        }
      };

  private record SiteModel(RotatedFrame frame, SiteElevations elevations, GroundLayer ground) {}

  GlobeSurface(Runnable requestRedraw) {
    this.requestRedraw = requestRedraw;
    view.setDetectCollisions(false);
    controller.setView(view);
    controller.setGpuResourceCache(new BasicGpuResourceCache(TEXTURE_BYTES * 3 / 4, TEXTURE_BYTES));
  }

  private SiteModel siteModel(GroundLayers imagery) {
    Terrain terrain = imagery.site().terrain();
    RotatedFrame frame = new RotatedFrame(terrain.projection(), terrain.bounds().centre());
    SiteModel made =
        new SiteModel(
            frame,
            new SiteElevations(imagery.site(), frame),
            new GroundLayer(imagery, frame, requestRedraw));
    EllipsoidalGlobe globe =
        new EllipsoidalGlobe(Place.MOON_RADIUS, Place.MOON_RADIUS, 0, made.elevations());
    // Our heights never change, so WorldWind need not build its tiles again every two seconds.
    globe.getTessellator().setUpdateFrequency(Integer.MAX_VALUE);
    LayerList layers = new LayerList();
    layers.add(made.ground());
    controller.setModel(new BasicModel(globe, layers));
    view.setGlobe(globe);
    return made;
  }

  @Override
  public Viewport draw(
      MapCamera camera, boolean moving, GroundLayers imagery, BufferedImage picture, double zoom) {
    SiteModel shown =
        siteModel
            .filter(kept -> kept.ground().tiles().areFor(imagery))
            .orElseGet(() -> siteModel(imagery));
    siteModel = Optional.of(shown);
    double width = picture.getWidth() / zoom;
    double focal = width / 2 / view.getFieldOfView().tanHalfAngle();
    shown.elevations().setDetail(Math.log10(TILE_ANGLE * focal * Math.sqrt(zoom) / TILE_PIXELS));
    aim(
        camera,
        shown,
        camera.scale() * focal / imagery.site().terrain().projection().scaleAt(camera.centre()));
    shown.ground().tiles().begin(imagery, moving);
    screen.draw(picture, moving, controller::repaint);
    return new Perspective(
        shown.frame(),
        shown.elevations(),
        view.getModelviewMatrix(),
        focal,
        width,
        picture.getHeight() / zoom,
        camera.scale());
  }

  @Override
  public void close() {
    screen.close();
  }

  private void aim(MapCamera camera, SiteModel shown, double range) {
    LatLon centre = shown.frame().toRotated(camera.centre());
    LatLon ahead =
        shown.frame().toRotated(new Offset(100, 0).from(camera.centre(), camera.heading()));
    double height = shown.elevations().height(camera.centre(), camera.scale());
    view.setCenterPosition(new Position(centre, height));
    view.setHeading(LatLon.greatCircleAzimuth(centre, ahead));
    view.setZoom(range);
    double tilt = camera.tilt();
    while (tilt > 0
        && !isClear(
            camera,
            shown,
            height + range * Math.cos(Math.toRadians(tilt)) - range / 20,
            range * Math.sin(Math.toRadians(tilt)))) {
      tilt = Math.max(0, tilt - 0.5);
    }
    view.setPitch(Angle.fromDegrees(tilt));
  }

  /** Whether an eye so far behind the centre is above the ground. */
  private static boolean isClear(
      MapCamera camera, SiteModel shown, double eyeHeight, double behind) {
    return eyeHeight
        > shown
            .elevations()
            .height(new Offset(-behind, 0).from(camera.centre(), camera.heading()), camera.scale());
  }
}
