package org.shadownav.mission;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;

/** The built-in mission, on synthetic terrain that a map source makes when it is asked. */
public final class Demo {
  private Demo() {}

  /**
   * Three ways from a landing site into a crater's permanent shadow, and out again. The first two
   * are what the route search gives for those three places, to the metre.
   */
  public static Mission mission() {
    return new Mission(
        "Synthetic south pole demo",
        Site.of("synthetic:south-pole"),
        List.of(
            route(
                "Suggested",
                -9800,
                -14120,
                -9786,
                -14095,
                -9786,
                -14070,
                -9745,
                -14050,
                -9715,
                -14020,
                -9685,
                -14020,
                -9657,
                -14010,
                -9595,
                -14050,
                -9565,
                -14050,
                -9505,
                -13960,
                -9295,
                -13990,
                -9026,
                -13968,
                -8837,
                -13972,
                -8700,
                -13950,
                -8501,
                -13767,
                -8464,
                -13740,
                -8442,
                -13717,
                -8369,
                -13673,
                -8250,
                -13550),
            route("Shortest", -9800, -14120, -8700, -13950, -8250, -13550),
            route(
                "Over the scarp",
                -9800,
                -14120,
                -9730,
                -13880,
                -9400,
                -13850,
                -8700,
                -13950,
                -8250,
                -13550)),
        List.of(),
        Map.of());
  }

  /**
   * The demo as a user sees it. The rover's map has the craters that are found in a synthetic
   * orbital picture; the terrain's own catalogue is only the truth that the rover drives among.
   */
  public static Mission imaged() {
    Mission mission = mission();
    return mission
        .withSite(mission.site().withImages(List.of(SiteImage.of("synthetic:south-pole-picture"))))
        .with(SettingGroup.LANDMARKS, LandmarkSettings.CATALOGUED.key(), false);
  }

  private static Route route(String name, double... xy) {
    return new Route(
        name,
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> Projection.southPolar().toPlace(new MapPoint(xy[2 * i], xy[2 * i + 1])))
            .toList());
  }
}
