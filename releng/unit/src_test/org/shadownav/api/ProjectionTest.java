package org.shadownav.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  @Test
  void aLocalPlaneHasNorthUpAndKeepsLengths() {
    Place centre = new Place(45, 359);
    Projection local = Projection.stereographic(centre, 1, new MapPoint(10, 20));
    assertThat(local.toMap(new Place(45.1, 359)).x()).isCloseTo(10, within(1e-6));
    assertThat(local.toMap(new Place(45.1, 359)).y()).isCloseTo(3052.34, within(0.01));
    Place there = local.toPlace(new MapPoint(3010, 4020));
    assertThat(there.distanceTo(centre)).isCloseTo(5000, within(0.01));
    assertThat(local.toMap(there).distanceTo(new MapPoint(3010, 4020))).isLessThan(1e-6);
  }

  private static final Projection SOUTH = Projection.southPolar();

  @Test
  void bothRangesOfLongitudeNameOnePlace() {
    assertThat(new Place(-89, 357.876)).isEqualTo(new Place(-89, -2.124));
  }

  @Test
  void theWayAcross180DegreesIsTheShortOne() {
    assertThat(new Place(-89, 179).distanceTo(new Place(-89, -179))).isCloseTo(1058, within(1.0));
  }

  @Test
  void theWayAcrossThePoleIsStraight() {
    assertThat(new Place(-89.9, 0).distanceTo(new Place(-89.9, 180))).isCloseTo(6065, within(1.0));
  }

  @Test
  void matchesPublishedValues() {
    assertThat(SOUTH.toMap(new Place(-89, 90)).distanceTo(new MapPoint(30324.12, 0)))
        .isLessThan(0.01);
    assertThat(SOUTH.scaleAt(SOUTH.toMap(new Place(-80, 33)))).isCloseTo(1.00765, within(1e-5));
  }

  @Property(seed = "1", tries = 300)
  void goesThereAndBackAtEitherPole(
      @ForAll @DoubleRange(min = 30, max = 90) double latitude,
      @ForAll @DoubleRange(min = -180, max = 360) double longitude,
      @ForAll boolean north) {
    int sign = north ? 1 : -1;
    Projection projection =
        Projection.polarStereographic(new Place(sign * 90, 40), 0.994, new MapPoint(500, -70));
    Place place = new Place(sign * latitude, longitude);
    assertThat(projection.toPlace(projection.toMap(place)).distanceTo(place)).isLessThan(1e-6);
  }

  @Test
  void aLatitudeOutOfRangeIsNamed() {
    assertThatThrownBy(() -> new Place(130, -89)).hasMessage("latitude is 130; expected -90 to 90");
  }
}
