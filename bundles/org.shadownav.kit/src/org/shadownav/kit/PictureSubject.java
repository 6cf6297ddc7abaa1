package org.shadownav.kit;

import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Pixel;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoMatcher;
import org.shadownav.base.Text;
import org.shadownav.plugins.Guard;
import org.shadownav.plugins.Installed;
import org.shadownav.render.Shot;

/** The plug-ins that look at stereo pairs. */
interface PictureSubject extends Subject {
  /** A detector. How well it sees is for {@link DetectorScore}. */
  record Detector(Installed<CraterDetector> plugin, Pairs pairs) implements PictureSubject {
    @Override
    public Set<Pixel> answer(int input, Settings settings) {
      Pairs.Matched matched = pairs.small(input);
      return Set.copyOf(Guard.detect(plugin, matched.shot().pair(), matched.disparity(), settings));
    }

    @Override
    public Map<String, Runnable> oddCalls() {
      Map<String, Runnable> calls = new LinkedHashMap<>();
      Pairs.odd()
          .forEach(
              (name, pair) ->
                  calls.put(
                      name + " with no match",
                      () ->
                          Guard.detect(
                              plugin,
                              pair,
                              Pairs.image(
                                  pair.left().width(), pair.left().height(), () -> Double.NaN),
                              Trials.defaults(plugin))));
      return calls;
    }

    @Override
    public void requireSense() {
      Trial.require(
          IntStream.range(0, INPUTS)
              .anyMatch(input -> !answer(input, Trials.defaults(plugin)).isEmpty()),
          "it found no edge in " + INPUTS + " scenes with craters");
    }
  }

  /** A stereo matcher. */
  record Matcher(Installed<StereoMatcher> plugin, Pairs pairs) implements PictureSubject {
    /** Pixels by which the median match may be wrong. */
    private static final double TOLERANCE = 1;

    @Override
    public FloatBuffer answer(int input, Settings settings) {
      return FloatBuffer.wrap(
          Guard.match(plugin, pairs.small(input).shot().pair(), settings).toArray());
    }

    @Override
    public Map<String, Runnable> oddCalls() {
      Map<String, Runnable> calls = new LinkedHashMap<>();
      Pairs.odd()
          .forEach(
              (name, pair) ->
                  calls.put(name, () -> Guard.match(plugin, pair, Trials.defaults(plugin))));
      return calls;
    }

    @Override
    public void requireSense() {
      Shot shot = pairs.small(0).shot();
      StereoCamera camera = shot.pair().camera();
      float[] depth = shot.depth().toArray();
      float[] found = answer(0, Trials.defaults(plugin)).array();
      double[] errors =
          IntStream.range(0, found.length)
              .mapToDouble(
                  i -> Math.abs(found[i] - camera.focalLength() * camera.baseline() / depth[i]))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      Trial.require(errors.length > found.length / 20, "it matched under 5% of a lit scene");
      Trial.require(
          errors[errors.length / 2] <= TOLERANCE,
          Text.format(
              "its median disparity is %.1f pixels from the truth; expected at most 1",
              errors[errors.length / 2]));
    }
  }
}
