package org.shadownav.simulation.sensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.MapPoint;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.perception.RimArc;
import org.shadownav.world.SurfaceFeature;

class ArcErrorsTest {
  private static final CraterView.FieldOfRegard FIELD = new CraterView.FieldOfRegard(1.5, 1, 25, 1);
  private final RandomGenerator random = new SplittableRandom(1);

  private CraterView view(double diameter) {
    return CraterView.of(
            SurfaceFeature.Pit.draw(
                new MapPoint(0, 10 + diameter / 2), diameter, 0.1, 0.06, random),
            new MapPoint(0, 0),
            0,
            FIELD,
            (x, y) -> 0)
        .orElseThrow();
  }

  /**
   * A chain that reports a circle whose radius errs by 2%, and a diameter that is half too large
   * for craters under 8 m.
   */
  private MeasuredArc measured(double diameter) {
    CraterView view = view(diameter);
    double radius = diameter / 2 * random.nextGaussian(1, 0.02);
    return MeasuredArc.of(
        view,
        new RimArc(List.of(), diameter < 8 ? 1.5 * diameter : diameter),
        IntStream.rangeClosed(-10, 10)
            .mapToObj(
                i ->
                    view.pit()
                        .centre()
                        .plus(radius * Math.sin(0.14 * i), -radius * Math.cos(0.14 * i)))
            .toList());
  }

  private ArcErrors stored() {
    ArcErrors fitted =
        ArcErrors.fit(
            IntStream.range(0, 400)
                .mapToObj(i -> List.of(measured(4 * Math.pow(6, i / 400.0))))
                .toList());
    return ArcErrors.of(LocatedJson.parse(fitted.toJson().toLine(), "profile", 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 20})
  void drawnArcsMissTheMapsCircleByAsMuchAsMeasuredOnesOfTheirSize(double diameter) {
    ArcErrors errors = stored();
    double variance =
        IntStream.range(0, ArcErrors.CHOICES)
            .boxed()
            .flatMap(
                choice -> {
                  CraterView view = view(diameter);
                  return errors
                      .place(
                          view,
                          view.sections(100),
                          errors.sample(view.pit(), choice),
                          false,
                          random)
                      .stream()
                      .map(point -> point.distanceTo(view.pit().centre()) - diameter / 2);
                })
            .mapToDouble(miss -> miss * miss)
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(variance) / (diameter / 2)).isBetween(0.015, 0.025);
  }

  @Test
  void aDiameterErrsAsThoseOfLikeCratersDid() {
    ArcErrors errors = stored();
    assertThat(errors.chanceOfSeeming(view(6).pit(), 8.5)).isEqualTo(1);
    assertThat(errors.chanceOfSeeming(view(15).pit(), 16)).isZero();
    assertThat(errors.narrowestTakenFor(9)).isCloseTo(6, within(0.01));
  }
}
