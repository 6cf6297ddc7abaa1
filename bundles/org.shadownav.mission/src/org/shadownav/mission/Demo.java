package org.shadownav.mission;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;

/** The built-in mission, on synthetic terrain that a map source makes when it is asked. */
public final class Demo {
  private Demo() {}

  /** Three ways from a landing site into a crater that holds permanent shadow. */
  public static Mission mission() {
    return new Mission(
        "Synthetic south pole demo",
        Site.of("synthetic:south-pole"),
        List.of(
            route(
                "Crater field",
                -10300,
                -13900,
                -10080,
                -13480,
                -9620,
                -13260,
                -9130,
                -13330,
                -8800,
                -13600,
                -8600,
                -13900),
            route("Smooth plain", -10300, -13900, -9900, -14330, -9250, -14400, -8600, -13900),
            route("Over the scarp", -10300, -13900, -9500, -13860, -8600, -13900)),
        List.of(),
        Map.of());
  }

  private static Route route(String name, double... xy) {
    return new Route(
        name,
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> Projection.southPolar().toPlace(new MapPoint(xy[2 * i], xy[2 * i + 1])))
            .toList());
  }
}
