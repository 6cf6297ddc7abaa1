package org.shadownav.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Settings;

class OutputMapTest {
  private static Plane over(int width, int height, long... shape) {
    float[] ones = new float[(int) LongStream.of(shape).reduce(1, Math::multiplyExact)];
    Arrays.fill(ones, 1);
    return OutputMap.of(shape, FloatBuffer.wrap(ones)).over(width, height, Settings.DEFAULTS);
  }

  @Test
  void aCroppedOutputIsCentredAndAReducedOneIsStretched() {
    float[] row = Arrays.copyOfRange(over(96, 64, 1, 1, 56, 88).values(), 4 * 96, 5 * 96);
    assertThat(row).startsWith(0, 0, 0, 0, 1).endsWith(1, 0, 0, 0, 0);
    assertThat(over(96, 64, 1, 1, 16, 24).values()).hasSize(96 * 64).containsOnly(1);
    assertThat(over(513, 513, 1, 1, 65, 65).values()).containsOnly(1);
  }

  @Test
  void aWideCropAndAListOfBoxesAreRefusedWithTheirShapes() {
    assertThatThrownBy(() -> over(572, 572, 1, 1, 388, 388))
        .hasMessageContainingAll("388 by 388", "padding");
    assertThatThrownBy(() -> over(640, 640, 1, 5, 8400))
        .hasMessageContainingAll("5 by 8400", "boxes");
  }
}
