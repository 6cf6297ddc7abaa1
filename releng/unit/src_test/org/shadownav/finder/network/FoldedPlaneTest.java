package org.shadownav.finder.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldedPlaneTest {
  @ParameterizedTest
  @CsvSource({"45, 600, 600", "20, 700, 500", "120, 400, 800", "-50, 900, 120", "200, 600, 600"})
  void everyPixelIsSearchedOnceAndComesBackAtItsPlace(double degrees, int width, int height) {
    double angle = Math.toRadians(degrees);
    Plane turned = new Plane(width, height, new float[width * height]).turned(angle, 1);
    float[] values = turned.values();
    // Each pixel's value is its own index, and a sample of them are reported as candidates.
    IntStream.range(0, values.length).forEach(i -> values[i] += i);
    List<Integer> searched = new ArrayList<>();

    List<Candidate> found =
        new FoldedPlane(turned, angle, width, height)
            .search(
                plane -> {
                  searched.add(plane.values().length);
                  return sample(plane);
                });

    assertThat(searched).singleElement().matches(pixels -> pixels < 0.85 * values.length);
    assertThat(Set.copyOf(found)).hasSameSizeAs(found).isEqualTo(Set.copyOf(sample(turned)));
  }

  private static List<Candidate> sample(Plane plane) {
    return IntStream.range(0, plane.values().length)
        .filter(i -> plane.values()[i] % 53 == 0)
        .mapToObj(
            i ->
                new Candidate(
                    i % plane.width() + 0.5, i / plane.width() + 0.5, plane.values()[i], 0, 1, 0))
        .toList();
  }
}
