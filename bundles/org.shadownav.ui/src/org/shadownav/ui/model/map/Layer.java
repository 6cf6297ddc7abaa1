package org.shadownav.ui.model.map;

import java.util.List;
import org.shadownav.mission.layers.SiteLayer;

/**
 * Something that the map can show.
 *
 * @param key under which its appearance is remembered
 */
public record Layer(String key, String label, Layer.Appearance usual) {
  public static final Layer HILLSHADE =
      new Layer("hillshade", "Hillshade", new Appearance(true, 100));
  public static final Layer PICTURES = new Layer("pictures", "Pictures", new Appearance(true, 100));
  public static final Layer LANDMARKS =
      new Layer("landmarks", "Landmarks", new Appearance(true, 70));
  public static final Layer GRATICULE =
      new Layer("graticule", "Graticule", new Appearance(false, 40));
  public static final Layer NAMES = new Layer("names", "Named craters", new Appearance(true, 90));
  public static final Layer ROUTES = new Layer("routes", "Routes", new Appearance(true, 100));
  public static final Layer LEGENDS = new Layer("legends", "Legends", new Appearance(true, 100));

  /** The ground under the layers of values, and the marks over them, each from the top down. */
  public static final List<Layer> GROUND = List.of(PICTURES, HILLSHADE);

  public static final List<Layer> MARKS = List.of(ROUTES, LANDMARKS, NAMES, GRATICULE, LEGENDS);

  /** That of the plug-in which the timeline switches on. */
  public static final Layer SHADOWS = computed("shadows", "Shadows");

  /** Whether a layer is shown, and how opaque it then is. */
  public record Appearance(boolean visible, int percent) {
    /** From 0 to 1. */
    public double opacity() {
      return visible ? percent / 100.0 : 0;
    }
  }

  /** A plug-in's. */
  static Layer computed(String id, String label) {
    return new Layer("layer." + id, label, new Appearance(id.equals("slope"), 60));
  }

  /** One that a mission names. */
  public static Layer of(SiteLayer own) {
    return new Layer("mission." + own.name(), own.name(), new Appearance(true, 70));
  }
}
