package org.shadownav.ui.model.map;

/** What the map can show, from the bottom up. */
public enum Layer {
  HILLSHADE("Hillshade", true, 100),
  ELEVATION("Elevation", false, 75),
  PICTURES("Pictures", true, 100),
  SLOPE("Slope", true, 55),
  SUNLIGHT("Sunlight", false, 60),
  EARTH("Earth visible", false, 60),
  COVERAGE("Coverage", false, 45),
  LOCALIZABILITY("Localizability", false, 55),
  SHADOWS("Shadows", false, 65),
  PSR("PSRs", false, 60),
  LANDMARKS("Landmarks", true, 80),
  GRATICULE("Graticule", true, 40),
  NAMES("Named craters", true, 90),
  ROUTES("Routes", true, 100),
  LEGENDS("Legends", true, 100);

  private final String label;
  private final Appearance look;

  /** Whether a layer is shown, and how opaque it then is. */
  public record Appearance(boolean visible, int percent) {
    /** From 0 to 1. */
    public double opacity() {
      return visible ? percent / 100.0 : 0;
    }
  }

  Layer(String label, boolean visible, int percent) {
    this.label = label;
    look = new Appearance(visible, percent);
  }

  public String label() {
    return label;
  }

  Appearance defaultLook() {
    return look;
  }
}
