package org.shadownav.kit;

import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Detections;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoMatcher;
import org.shadownav.base.text.Text;
import org.shadownav.plugins.DetectorGuard;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.render.RenderedPair;

/** The plug-ins that look at stereo pairs. */
interface StereoPluginUnderTest extends PluginUnderTest {
  /** A detector. How well it sees is for {@link DetectorScore}. */
  record Detector(InstalledPlugin<CraterDetector> plugin, TestPairs pairs)
      implements StereoPluginUnderTest {
    @Override
    public Set<Object> answer(int input, Settings settings) {
      TestPairs.Matched matched = pairs.small(input);
      Detections found =
          DetectorGuard.examine(plugin, matched.rendered().pair(), matched.disparity(), settings);
      return Stream.<Object>concat(found.edges().stream(), found.craters().stream())
          .collect(Collectors.toSet());
    }

    @Override
    public Map<String, Runnable> oddCalls() {
      Map<String, Runnable> calls = new LinkedHashMap<>();
      TestPairs.odd()
          .forEach(
              (name, pair) ->
                  calls.put(
                      name + " with no match",
                      () ->
                          DetectorGuard.examine(
                              plugin,
                              pair,
                              TestPairs.image(
                                  pair.left().width(), pair.left().height(), () -> Double.NaN),
                              CommonChecks.defaults(plugin))));
      return calls;
    }

    @Override
    public void requireSense() {
      ConformanceCheck.require(
          IntStream.range(0, INPUTS)
              .anyMatch(input -> !answer(input, CommonChecks.defaults(plugin)).isEmpty()),
          "it found no edge and no crater in " + INPUTS + " scenes with craters");
    }
  }

  /** A stereo matcher. */
  record Matcher(InstalledPlugin<StereoMatcher> plugin, TestPairs pairs)
      implements StereoPluginUnderTest {
    /** Pixels by which the median match may be wrong. */
    private static final double TOLERANCE = 1;

    @Override
    public FloatBuffer answer(int input, Settings settings) {
      return FloatBuffer.wrap(
          PluginGuard.match(plugin, pairs.small(input).rendered().pair(), settings).toArray());
    }

    @Override
    public Map<String, Runnable> oddCalls() {
      Map<String, Runnable> calls = new LinkedHashMap<>();
      TestPairs.odd()
          .forEach(
              (name, pair) ->
                  calls.put(
                      name, () -> PluginGuard.match(plugin, pair, CommonChecks.defaults(plugin))));
      return calls;
    }

    @Override
    public void requireSense() {
      RenderedPair rendered = pairs.small(0).rendered();
      StereoCamera camera = rendered.pair().camera();
      float[] depth = rendered.depth().toArray();
      float[] found = answer(0, CommonChecks.defaults(plugin)).array();
      double[] errors =
          IntStream.range(0, found.length)
              .mapToDouble(
                  i -> Math.abs(found[i] - camera.focalLength() * camera.baseline() / depth[i]))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      ConformanceCheck.require(
          errors.length > found.length / 20, "it matched under 5% of a lit scene");
      ConformanceCheck.require(
          errors[errors.length / 2] <= TOLERANCE,
          Text.format(
              "its median disparity is %.1f pixels from the truth; expected at most 1",
              errors[errors.length / 2]));
    }
  }
}
