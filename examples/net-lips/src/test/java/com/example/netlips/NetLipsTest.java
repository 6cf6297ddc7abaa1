package com.example.netlips;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;

class NetLipsTest {
  @Test
  void evenGroundOfAnOddSizeHasNoEdges() throws Exception {
    float[] values = new float[131 * 97];
    Arrays.fill(values, 0.5f);
    FloatImage image = new FloatImage(131, 97, values);
    StereoPair pair = new StereoPair(image, image, new StereoCamera(65, 65, 48, 0.3, 1.5, 20));
    NetLips detector = new NetLips();

    assertEquals(List.of(), detector.detect(pair, image, Settings.DEFAULTS));
    detector.close();
  }
}
