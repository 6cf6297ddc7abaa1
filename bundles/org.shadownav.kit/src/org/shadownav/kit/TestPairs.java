package org.shadownav.kit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.SyntheticGround;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/** The synthetic pairs that detectors and matchers are tried on, made when first wanted. */
final class TestPairs {
  private static final int SMALL_WIDTH = 320;
  private static final int SMALL_HEIGHT = 240;

  private final Mission mission =
      Mission.defaults()
          .with(SettingGroup.RIG, RigSettings.COLUMNS.key(), SMALL_WIDTH)
          .with(SettingGroup.RIG, RigSettings.ROWS.key(), SMALL_HEIGHT);
  private final PluginSet plugins;
  private final Map<Integer, Matched> small = new ConcurrentHashMap<>();

  /** A rendered pair with its truth, and the default matcher's disparity. */
  record Matched(RenderedPair rendered, FloatImage disparity) {}

  TestPairs(PluginSet plugins) {
    this.plugins = plugins;
  }

  Matched small(int number) {
    return small.computeIfAbsent(number, this::shoot);
  }

  private Matched shoot(int number) {
    RenderedPair rendered =
        SyntheticGround.typical(number).render(PerceptionPipeline.rig(mission), number);
    return new Matched(
        rendered, PerceptionPipeline.perception(mission, plugins).match(rendered.pair()));
  }

  /** Pairs that a camera can give, and that code seldom expects. */
  static Map<String, StereoPair> odd() {
    RandomGenerator random = new SplittableRandom(1);
    Map<String, StereoPair> pairs = new LinkedHashMap<>();
    pairs.put("a black pair", pair(160, 128, () -> 0));
    pairs.put("a white pair", pair(160, 128, () -> 1));
    pairs.put("noise of 131 by 97 pixels", pair(131, 97, random::nextDouble));
    pairs.put("a pair of 32 by 24 pixels", pair(32, 24, random::nextDouble));
    return pairs;
  }

  private static StereoPair pair(int width, int height, DoubleSupplier level) {
    return new StereoPair(
        image(width, height, level),
        image(width, height, level),
        new StereoCamera(width / 2.0, width / 2.0, height / 2.0, 0.3, 1.5, 20));
  }

  static FloatImage image(int width, int height, DoubleSupplier level) {
    float[] values = new float[width * height];
    IntStream.range(0, values.length).forEach(i -> values[i] = (float) level.getAsDouble());
    return new FloatImage(width, height, values);
  }
}
