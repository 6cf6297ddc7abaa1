package org.shadownav.mission;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;

/** The built-in mission, on synthetic terrain that a map source makes when it is asked. */
public final class Demo {
  /**
   * Metres on the south polar plane, as x,y: what the route search gives for the imaged craters,
   * the VIPER-like rover and a limit of 4 m, with fewer waypoints and no stops.
   */
  private static final String SUGGESTED =
      """
      -9785,-13935 -9791,-13891 -9787,-13881 -9760,-13848 -9755,-13823 -9725,-13804 -9715,-13774
      -9718,-13739 -9698,-13722 -9707,-13687 -9694,-13674 -9649,-13669 -9572,-13659 -9543,-13625
      -9441,-13614 -9418,-13614 -9407,-13627 -9388,-13624 -9347,-13657 -9291,-13648 -9269,-13669
      -9198,-13667 -9180,-13671 -9161,-13690 -9158,-13721 -9131,-13723 -9081,-13771 -9029,-13787
      -9008,-13816 -8969,-13824 -8965,-13835 -8965,-13862 -8942,-13884 -8917,-13927 -8864,-13986
      -8812,-13993 -8792,-14010 -8787,-14015 -8770,-14020
      """;

  private static final String SHORTEST =
      "-9785,-13935 -9770,-13960 -9740,-14040 -9595,-14130 -8880,-14110 -8770,-14020";

  private static final String STRAIGHT = "-9785,-13935 -8770,-14020";

  private Demo() {}

  /**
   * Three ways from a landing site into a crater's permanent shadow, past a scarp. To its north are
   * many craters, and to its south is a plain with none. The map is the terrain's own catalogue.
   */
  public static Mission mission() {
    return new Mission(
        "Synthetic south pole demo",
        Site.of("synthetic:south-pole"),
        List.of(
            route("Suggested", SUGGESTED),
            route("Shortest", SHORTEST),
            route("Over the scarp", STRAIGHT)),
        List.of(),
        Map.of());
  }

  /**
   * The demo as a user sees it. The rover's map has the craters that are found in a synthetic
   * orbital picture; the terrain's own catalogue is only the truth that the rover drives among. One
   * picture has no seams.
   */
  public static Mission imaged() {
    Mission mission = mission();
    return mission
        .withSite(mission.site().withImages(List.of(SiteImage.of("synthetic:south-pole-picture"))))
        .with(SettingGroup.LANDMARKS, LandmarkSettings.CATALOGUED.key(), false)
        .with(SettingGroup.LANDMARKS, LandmarkSettings.STATISTICAL.key(), false)
        .with(SettingGroup.LANDMARKS, LandmarkSettings.SEAM_ERROR.key(), 0);
  }

  private static Route route(String name, String points) {
    return new Route(
        name,
        Stream.of(points.strip().split("\\s+"))
            .map(point -> point.split(","))
            .map(xy -> new MapPoint(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
            .map(Projection.southPolar()::toPlace)
            .toList());
  }
}
