package org.shadownav.ui.model.map;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.route.Route;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.results.Playback;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;

/** How the map is looked at. None of it is part of the mission. */
public final class MapState {
  private static final double FLIGHT_SECONDS = 0.5;
  private static final double FIRST_TILT = 35;

  /** Metres for each pixel at which a rover's particles can be made out. */
  private static final double CLOSE_UP = 0.15;

  private final MissionDocument document;
  private final Playback playback;
  private final Events events;
  private final Map<String, Layer.Appearance> looks = new TreeMap<>();
  private final Set<String> hiddenRoutes = new HashSet<>();
  private MapCamera camera = new MapCamera(new MapPoint(0, 0), 1, 0, FIRST_TILT);
  private Optional<MapCamera> destination = Optional.empty();
  private double flightLeft;
  private boolean flat;
  private Optional<MapPoint> followed = Optional.empty();
  private int width;
  private int height;

  /** What was asked to fill the picture, until the user moves the camera. */
  private List<MapPoint> framed = List.of();

  public MapState(MissionDocument document, Playback playback, Events events) {
    this.document = document;
    this.playback = playback;
    this.events = events;
    events.on(this::showMission, Change.SITE);
    events.on(this::follow, Change.CLOCK);
    events.on(hiddenRoutes::clear, Change.DOCUMENT);
    showMission();
  }

  private void follow() {
    Optional<DriveStep> step = playback.step().filter(shown -> playback.isFollowing());
    Optional<MapPoint> rover = step.map(DriveStep::truth);
    if (!rover.equals(followed)) {
      rover.ifPresent(
          at ->
              look(
                  camera
                      .at(at)
                      .scaled(
                          followed.isPresent()
                              ? camera.scale()
                              : Math.min(CLOSE_UP, camera.scale()))));
    }
    followed = rover;
  }

  public MapCamera camera() {
    return flat ? new MapCamera(camera.centre(), camera.scale(), 0, 0) : camera;
  }

  /**
   * Moves the camera at once, and off the DEM only while a drive log is open. The 2-D map leaves
   * the globe's angles alone.
   */
  public void look(MapCamera other) {
    Bounds bounds = document.terrain().bounds();
    MapPoint centre =
        new MapPoint(
            Math.max(bounds.minX(), Math.min(bounds.maxX(), other.centre().x())),
            Math.max(bounds.minY(), Math.min(bounds.maxY(), other.centre().y())));
    camera =
        (flat ? camera : other)
            .at(playback.log().isPresent() ? other.centre() : centre)
            .scaled(other.scale());
    destination = Optional.empty();
    framed = List.of();
    events.fire(Change.CAMERA);
  }

  /** Moves the camera smoothly. */
  public void flyTo(MapCamera other) {
    destination = Optional.of((flat ? camera : other).at(other.centre()).scaled(other.scale()));
    framed = List.of();
    flightLeft = FLIGHT_SECONDS;
    events.fire(Change.CAMERA);
  }

  /** Flies to where some points fill the picture. */
  public void flyTo(List<MapPoint> points) {
    if (!points.isEmpty()) {
      flyTo(framing(points));
    }
  }

  /** Flies to the whole DEM. */
  public void flyToSite() {
    flyTo(corners());
  }

  public boolean isFlying() {
    return destination.isPresent();
  }

  /** Advances the camera's flight by some real time. */
  public void advance(double seconds) {
    destination.ifPresent(
        goal -> {
          camera =
              seconds >= flightLeft
                  ? goal
                  : camera.towards(goal, 1 - Math.pow(1 - seconds / flightLeft, 2));
          flightLeft -= seconds;
          destination = destination.filter(same -> flightLeft > 0);
          events.fire(Change.CAMERA);
        });
  }

  private void showMission() {
    Terrain terrain = document.terrain();
    List<MapPoint> points =
        document.mission().routes().stream()
            .flatMap(route -> route.waypoints().stream())
            .map(terrain.projection()::toMap)
            .filter(terrain::contains)
            .toList();
    camera = new MapCamera(camera.centre(), camera.scale(), 0, FIRST_TILT);
    destination = Optional.empty();
    framed = points.size() < 2 ? corners() : points;
    resized(width, height);
  }

  private List<MapPoint> corners() {
    Bounds bounds = document.terrain().bounds();
    return List.of(
        new MapPoint(bounds.minX(), bounds.minY()),
        new MapPoint(bounds.maxX(), bounds.minY()),
        new MapPoint(bounds.minX(), bounds.maxY()),
        new MapPoint(bounds.maxX(), bounds.maxY()));
  }

  private MapCamera framing(List<MapPoint> points) {
    MapCamera seen = camera();
    MapPoint centre = Bounds.around(points).centre();
    double scale = CLOSE_UP;
    for (MapPoint point : points) {
      Offset offset = Offset.of(point.x() - centre.x(), point.y() - centre.y(), seen.heading());
      double up = Math.abs(offset.forward()) * Math.max(0.6, Math.cos(Math.toRadians(seen.tilt())));
      scale =
          Math.max(
              scale,
              Math.max(
                  3.2 * Math.abs(offset.left()) / Math.max(100, width),
                  2.6 * up / Math.max(100, height)));
    }
    return camera.at(centre).scaled(scale);
  }

  /** Takes the size of the picture, in pixels. */
  public void resized(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    camera = framed.isEmpty() ? camera : framing(framed);
    events.fire(Change.CAMERA);
  }

  /** Whether the 2-D map is shown in place of the globe. */
  public boolean isFlat() {
    return flat;
  }

  public void setFlat(boolean twoDimensional) {
    flat = twoDimensional;
    resized(width, height);
    events.fire(Change.LAYERS);
  }

  public Layer.Appearance appearanceOf(Layer layer) {
    return looks.getOrDefault(layer.key(), layer.usual());
  }

  public void setAppearance(Layer layer, Layer.Appearance look) {
    setAppearance(layer.key(), look);
  }

  /** The same by the layer's key. */
  public void setAppearance(String key, Layer.Appearance look) {
    looks.put(key, look);
    events.fire(Change.LAYERS);
  }

  /** Shows or hides a layer, and keeps its opacity. */
  public void setVisible(Layer layer, boolean visible) {
    setAppearance(layer, new Layer.Appearance(visible, appearanceOf(layer).percent()));
  }

  /** Those that the user has set, by their layers' keys. */
  public Map<String, Layer.Appearance> appearances() {
    return Collections.unmodifiableMap(looks);
  }

  public boolean isHidden(Route route) {
    return hiddenRoutes.contains(route.name());
  }

  public void setHidden(Route route, boolean hidden) {
    if (hidden ? hiddenRoutes.add(route.name()) : hiddenRoutes.remove(route.name())) {
      events.fire(Change.LAYERS);
    }
  }
}
