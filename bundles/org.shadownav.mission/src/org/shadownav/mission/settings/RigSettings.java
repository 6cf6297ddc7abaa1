package org.shadownav.mission.settings;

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
          .advice("For ideal sensing: nearer ground is below the picture.");
  public static final Setting<Double> FAR =
      Setting.number("farRange", "Farthest range", 20, 1, 200)
          .unit("m")
          .advice("For ideal sensing: how far the lamp and the stereo pair reach.");

  public static final Setting<Double> PITCH =
      Setting.number("pitch", "Pitch", 12, 0, 50)
          .unit("°")
          .advice("How far below level the cameras look.");
  public static final Setting<Double> BASELINE =
      Setting.number("baseline", "Baseline", 0.3, 0.05, 1)
          .unit("m")
          .advice("A wider pair ranges better.");
  public static final Setting<Integer> COLUMNS =
      Setting.integer("imageWidth", "Image width", 1024, 128, 4096).unit("px");
  public static final Setting<Integer> ROWS =
      Setting.integer("imageHeight", "Image height", 768, 128, 4096).unit("px");
  public static final Setting<Double> LAMP_DROP =
      Setting.number("lampDrop", "Lamp below cameras", 0.2, -1, 3)
          .unit("m")
          .advice(
              "A lamp below the cameras shows a shadow behind each rim; one level with them or"
                  + " above shows none.");
  public static final Setting<Double> BEAM =
      Setting.number("beam", "Beam half-height", 18, 3, 90)
          .unit("°")
          .advice(
              "The lamp has half its strength this far above and below its axis, and three times as"
                  + " far to each side.");
  public static final Setting<Double> EXPOSURE =
      Setting.number("exposure", "Exposure", 0, -8, 8)
          .unit("stops")
          .advice("Above what the camera would choose.");
  public static final Setting<Double> NOISE =
      Setting.number("imageNoise", "Image noise", 1.2, 0, 30)
          .unit("levels")
          .advice("The standard deviation, in grey levels of 255.");
  public static final Setting<Double> SUN_ELEVATION =
      Setting.number("sunElevation", "Sun elevation", 0, 0, 90).unit("°").advice("0 is night.");
  public static final Setting<Double> SUN_AZIMUTH =
      Setting.number("sunAzimuth", "Sun azimuth", 90, 0, 360)
          .unit("°")
          .advice("Clockwise from the map's +y axis.");

  public static final List<Setting<?>> ALL =
      List.of(
          HEIGHT,
          FIELD_OF_VIEW,
          NEAR,
          FAR,
          PITCH,
          BASELINE,
          COLUMNS,
          ROWS,
          LAMP_DROP,
          BEAM,
          EXPOSURE,
          NOISE,
          SUN_ELEVATION,
          SUN_AZIMUTH);

  private RigSettings() {}
}
