package org.shadownav.simulation.sensing;

import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.world.SurfaceFeature;

/**
 * The chance that one frame finds a rim, and the metres of arc that it then reports. The rover
 * stands at the origin of level ground, and looks along +y.
 */
public record ExpectedObservation(double chance, double arc) {
  public static final ExpectedObservation NONE = new ExpectedObservation(0, 0);

  private static final MapPoint ROVER = new MapPoint(0, 0);

  /** By the ideal sensor. */
  public static ExpectedObservation ideal(SurfaceFeature.Pit pit, Settings rig) {
    int edges = new IdealSensor.Optics(rig).rim(pit, ROVER, 0, (x, y) -> 0, point -> true).size();
    return new ExpectedObservation(1, IdealSensor.SPACING * edges);
  }

  /** By a detector with a measured profile. */
  public static ExpectedObservation modelled(
      SurfaceFeature.Pit pit,
      PerceptionPipeline pipeline,
      DetectionProfile profile,
      double sizeGate) {
    double wideEnough = profile.errors().chanceOfSeeming(pit, sizeGate);
    return CraterView.of(pit, ROVER, 0, CraterView.FieldOfRegard.of(pipeline), (x, y) -> 0)
        .map(
            view ->
                new ExpectedObservation(
                    wideEnough * profile.chanceOf(view), profile.arcLength(view)))
        .orElse(NONE);
  }
}
