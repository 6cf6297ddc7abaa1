package org.shadownav.map.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;

class SouthPoleTest {
  private static double height(MapPoint point) {
    return Landforms.height(point) + CraterField.relief(point);
  }

  @Test
  void shackletonHasItsPublishedPlaceAndSize() {
    MapPoint centre = Projection.southPolar().toMap(new Place(-89.67, 129.78));
    int crest =
        IntStream.range(0, 150)
                .boxed()
                .max(Comparator.comparingDouble(i -> height(centre.plus(0, 100 * i))))
                .orElseThrow()
            * 100;
    assertThat(2 * crest).isCloseTo(20_920, within(400));
    assertThat(height(centre.plus(0, crest)) - height(centre)).isCloseTo(4100, within(300.0));
  }

  @Test
  void theSunNeverReachesTheFloorOfTheDrivableCrater() {
    MapPoint floor = Landforms.SHADOWED_CRATER;
    double highestSun = 1.6 + 0.27 + 90 + Projection.southPolar().toPlace(floor).latitude();
    for (int azimuth = 0; azimuth < 360; azimuth += 5) {
      MapPoint rim =
          floor.plus(
              400 * Math.sin(Math.toRadians(azimuth)), 400 * Math.cos(Math.toRadians(azimuth)));
      assertThat(Math.toDegrees(Math.atan((height(rim) - height(floor)) / 400)))
          .isGreaterThan(highestSun);
    }
  }

  @Test
  void aThinnedWindowTakesTheSameCells() {
    SouthPole model = new SouthPole(List.of());
    assertThat(model.read(new Window(100, 200, 2, 2, 8))[3])
        .isEqualTo(model.read(new Window(108, 208, 1, 1, 1))[0]);
  }
}
