package org.shadownav.camera.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Offset;

class MotionCheckTest {
  private static final double[] HEADINGS = {10, 14, 12.5, 6, 1, 355, 358, 3};
  private static final double[] STEPS = {0, 0.7, 1, 0.95, 0.6, 1.1, 0.8, 0.9};

  /** What is said of a drive whose pictures show the motion above, a little off. */
  private static List<String> faults(DoubleUnaryOperator heading, IntFunction<Offset> odometry) {
    List<FrameList.Entry> entries =
        IntStream.range(0, STEPS.length)
            .mapToObj(
                i ->
                    new FrameList.Entry(
                        "line " + i,
                        Optional.of(
                            new FrameList.Pictures(Path.of(i + "l.png"), Path.of(i + "r.png"))),
                        heading.applyAsDouble(HEADINGS[i]),
                        Optional.of(odometry.apply(i)),
                        Optional.empty(),
                        Optional.empty()))
            .toList();
    MotionCheck check = new MotionCheck(entries);
    Random noise = new Random(1);
    for (int i = 1; i < STEPS.length; i++) {
      check.add(
          i - 1,
          i,
          Optional.of(
              new VisualOdometry.Motion(
                  new Offset(STEPS[i] + 0.02 * noise.nextGaussian(), 0.02 * noise.nextGaussian()),
                  Math.IEEEremainder(HEADINGS[i] - HEADINGS[i - 1], 360)
                      + 0.8 * noise.nextGaussian())));
    }
    return check.faults();
  }

  @ParameterizedTest
  @CsvSource({
    "1000,millimetres",
    "100,centimetres",
    "0.001,kilometres",
    "3.281,feet",
    "39.37,another unit",
    "0.5,too small a scale",
    "0,not filled",
    "-1,wrong sign"
  })
  void odometryInAnotherUnitIsNamed(double factor, String cause) {
    assertThat(faults(heading -> heading, i -> new Offset(factor * STEPS[i], 0)))
        .first()
        .asString()
        .contains(cause);
  }

  @Test
  void aRunningTotalAndExchangedAxesAreNamed() {
    assertThat(faults(heading -> heading, i -> new Offset(Arrays.stream(STEPS, 0, i + 1).sum(), 0)))
        .singleElement()
        .asString()
        .contains("running total");
    assertThat(faults(heading -> heading, i -> new Offset(0, STEPS[i])))
        .singleElement()
        .asString()
        .contains("exchanged");
  }

  @Test
  void stepsAlongOtherAxesAreNamed() {
    IntFunction<Offset> onTheMap =
        i ->
            new Offset(
                STEPS[i] * Math.sin(Math.toRadians(HEADINGS[i])),
                STEPS[i] * Math.cos(Math.toRadians(HEADINGS[i])));
    assertThat(faults(heading -> heading, onTheMap))
        .singleElement()
        .asString()
        .contains("the map's x and y");
    assertThat(faults(heading -> heading, i -> new Offset(0.7 * STEPS[i], -0.7 * STEPS[i])))
        .singleElement()
        .asString()
        .contains("other axes");
    assertThat(faults(heading -> heading, i -> new Offset(STEPS[i], 0.3 * STEPS[i]))).isEmpty();
  }

  @Test
  void otherConventionsOfHeadingAreNamed() {
    IntFunction<Offset> right = i -> new Offset(STEPS[i], 0);
    assertThat(faults(heading -> 90 - heading, right))
        .singleElement()
        .asString()
        .contains("that count anticlockwise")
        .doesNotContain("radians");
    assertThat(faults(Math::toRadians, right)).singleElement().asString().contains("heading_rad");
    assertThat(faults(heading -> Math.toRadians(90 - heading), right))
        .singleElement()
        .asString()
        .contains("yaw");
    assertThat(faults(heading -> heading == 6 ? 60 : heading, right))
        .first()
        .asString()
        .startsWith("line 3: it turns by 48°");
  }

  @Test
  void aHeadingThatNeverChangesIsNamed() {
    assertThat(faults(heading -> 0, i -> new Offset(STEPS[i], 0)))
        .singleElement()
        .asString()
        .contains("stuck");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1000, -9999})
  void oneWrongStepIsNamed(double factor) {
    assertThat(faults(heading -> heading, i -> new Offset(STEPS[i] * (i == 4 ? factor : 1), 0)))
        .singleElement()
        .asString()
        .contains("line 4", "wrong value");
  }

  @Test
  void aStepThatLacksARowIsNamed() {
    assertThat(faults(heading -> heading, i -> new Offset(i == 5 ? 0.65 : STEPS[i], 0)))
        .singleElement()
        .asString()
        .contains("line 5", "missing row");
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1.1,1.1", "1.4,1.4", "2,2", "1,3", "1.2,10"})
  void slipIsNoFault(double usual, double worst) {
    assertThat(
            faults(heading -> heading, i -> new Offset(STEPS[i] * (i / 2 == 2 ? worst : usual), 0)))
        .isEmpty();
  }
}
