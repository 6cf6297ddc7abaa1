package org.shadownav.kit;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.OrbitalImage;
import org.shadownav.api.Settings;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.CraterScore;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.render.OrbitalRenderer;
import org.shadownav.render.OrbitalScene;

/** A crater finder under test, on synthetic pictures that are lit from three sides. */
record FinderUnderTest(InstalledPlugin<CraterFinder> plugin, List<OrbitalScene> scenes)
    implements PluginUnderTest {
  private static final int SIDE = 192;

  /** Far from the seeds of the scenes that the built-in network was trained on. */
  private static final long FIRST_SEED = 9_000_000;

  /** Craters from this size, in pixels, and from this depth over diameter, are plain to see. */
  private static final double PLAIN_SIZE = 12;

  private static final double PLAIN_DEPTH = 0.07;
  private static final double LEAST_SHARE = 0.25;

  static FinderUnderTest of(InstalledPlugin<CraterFinder> plugin) {
    return new FinderUnderTest(
        plugin,
        IntStream.range(0, INPUTS)
            .mapToObj(
                i ->
                    OrbitalScene.of(FIRST_SEED + i, SIDE, new OrbitalRenderer(20 + 125 * i, 20, 0)))
            .toList());
  }

  @Override
  public Set<FoundCrater> answer(int input, Settings settings) {
    OrbitalScene scene = scenes.get(input);
    float[] values = scene.brightness().toArray();
    IntStream.range(0, values.length).forEach(i -> values[i] /= 2);
    return Set.copyOf(
        PluginGuard.find(
            plugin,
            new OrbitalImage(
                new FloatImage(SIDE, SIDE, values),
                1,
                scene.light().azimuth(),
                OptionalDouble.empty()),
            settings));
  }

  @Override
  public Map<String, Runnable> oddCalls() {
    RandomGenerator random = new SplittableRandom(1);
    Map<String, Runnable> calls = new TreeMap<>();
    Map.of(
            "a black picture", image(64, 64, i -> 0),
            "a white picture", image(64, 64, i -> 1),
            "a blank picture", image(64, 64, i -> Double.NaN),
            "noise of 131 by 97 pixels, half blank",
                image(131, 97, i -> i % 131 < 60 ? Double.NaN : random.nextDouble()),
            "a picture of 7 by 3 pixels", image(7, 3, i -> random.nextDouble()))
        .forEach(
            (name, image) ->
                calls.put(
                    name,
                    () ->
                        PluginGuard.find(
                            plugin,
                            new OrbitalImage(image, 1.7, 135, OptionalDouble.of(2)),
                            CommonChecks.defaults(plugin))));
    return calls;
  }

  private static FloatImage image(int width, int height, IntToDoubleFunction level) {
    float[] values = new float[width * height];
    IntStream.range(0, values.length).forEach(i -> values[i] = (float) level.applyAsDouble(i));
    return new FloatImage(width, height, values);
  }

  @Override
  public void requireSense() {
    CraterScore ofAll = CraterScore.NONE;
    CraterScore ofPlain = CraterScore.NONE;
    for (int input = 0; input < INPUTS; input++) {
      List<Crater> found =
          answer(input, CommonChecks.defaults(plugin)).stream()
              .filter(one -> one.confidence() >= CraterEdits.NONE.threshold())
              .map(FoundCrater::crater)
              .toList();
      List<Crater> truth = scenes.get(input).craters();
      ofAll = ofAll.plus(CraterScore.of(found, truth, PLAIN_SIZE));
      ofPlain =
          ofPlain.plus(
              CraterScore.of(
                  found,
                  truth.stream()
                      .filter(
                          crater -> crater.depth().orElseThrow() > PLAIN_DEPTH * crater.diameter())
                      .toList(),
                  PLAIN_SIZE));
    }
    ConformanceCheck.require(
        ofPlain.recall() >= LEAST_SHARE && ofAll.precision() >= LEAST_SHARE,
        Text.format(
            "it found %d of %d plain craters, and %d of its %d craters are real; expected a quarter"
                + " of each at least, at a confidence of 0.5",
            ofPlain.recalled().size(), ofPlain.marked(), ofAll.right(), ofAll.found()));
  }
}
