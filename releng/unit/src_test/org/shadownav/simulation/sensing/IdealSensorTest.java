package org.shadownav.simulation.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;

class IdealSensorTest {
  private static final MapPoint ROVER = new MapPoint(0, 0);

  private static List<Offset> look(
      double distance, double depth, double heading, DoubleBinaryOperator ground) {
    Scenario scenario =
        TestSite.scenario(
            TestSite.mission(),
            ground,
            List.of(new Crater(new MapPoint(0, distance), 10, OptionalDouble.of(depth))));
    return new IdealSensor(scenario.world(1), scenario.rig()).look(ROVER, heading).edges();
  }

  @Test
  void seesTheEdgeOfAFreshCraterJustInsideItsCrest() {
    assertThat(look(15, 1.5, 0, (x, y) -> 0))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            edge -> {
              assertThat(Math.hypot(edge.forward() - 15, edge.left())).isBetween(4.5, 5.0);
              assertThat(edge.forward()).isLessThan(15);
            });
  }

  @Test
  void seesNothingOutOfRangeOutOfViewOrBehindARise() {
    assertThat(look(26, 1, 0, (x, y) -> 0)).isEmpty();
    assertThat(look(15, 1, 70, (x, y) -> 0)).isEmpty();
    assertThat(look(15, 1, 0, (x, y) -> y > 4 && y < 7 ? 2 : 0)).isEmpty();
  }

  @Test
  void aShallowCraterShowsAnEdgeOnlyFromAfar() {
    assertThat(look(11, 0.5, 0, (x, y) -> 0)).isEmpty();
    assertThat(look(22, 0.5, 0, (x, y) -> 0))
        .isNotEmpty()
        .allMatch(edge -> Math.hypot(edge.forward() - 22, edge.left()) < 4.3);
  }
}
