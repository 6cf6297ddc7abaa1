package org.shadownav.mission;

import java.util.List;
import org.shadownav.api.Setting;

/** What the rover's cameras and lamp can see. */
public final class RigSettings {
  public static final Setting<Double> HEIGHT =
      Setting.number("cameraHeight", "Camera height", 1.5, 0.2, 10)
          .unit("m")
          .advice(
              "A lower camera sees less far, but shallow rims hide their floors from it sooner.");
  public static final Setting<Double> FIELD_OF_VIEW =
      Setting.number("fieldOfView", "Field of view", 90, 10, 360)
          .unit("°")
          .advice("From left to right, centred on the heading.");
  public static final Setting<Double> NEAR =
      Setting.number("nearRange", "Nearest range", 2.5, 0.5, 50)
          .unit("m")
          .advice("Nearer ground is below the picture.");
  public static final Setting<Double> FAR =
      Setting.number("farRange", "Farthest range", 20, 1, 200)
          .unit("m")
          .advice("How far the lamp and the stereo pair reach.");

  public static final List<Setting<?>> ALL = List.of(HEIGHT, FIELD_OF_VIEW, NEAR, FAR);

  private RigSettings() {}
}
