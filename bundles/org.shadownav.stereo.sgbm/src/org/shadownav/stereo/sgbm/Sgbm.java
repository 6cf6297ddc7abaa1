package org.shadownav.stereo.sgbm;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.opencv.calib3d.StereoSGBM;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoMatcher;
import org.shadownav.api.StereoPair;
import org.shadownav.opencv.Matching;

/** OpenCV's semi-global matcher: dense, but it smooths over the edges that we look for. */
@Component
public final class Sgbm implements StereoMatcher {
  private static final Setting<Integer> RADIUS =
      Setting.integer("blockRadius", "Block radius", 2, 1, 5)
          .unit("px")
          .advice("A larger block bears more noise, and blurs edges more.");

  /** Each holds buffers that only the garbage collector frees, so they are used again. */
  private final Queue<StereoSGBM> idle = new ConcurrentLinkedQueue<>();

  @Override
  public String id() {
    return "sgbm";
  }

  @Override
  public String label() {
    return "Semi-global block matching";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RADIUS, Matching.CLIP, Matching.HALVE_FROM);
  }

  @Override
  public FloatImage match(StereoPair pair, Settings settings) {
    int block = 2 * settings.get(RADIUS) + 1;
    return Matching.match(
        pair,
        settings,
        settings.get(Matching.HALVE_FROM),
        (left, right, disparities, sixteenths) -> {
          StereoSGBM matcher =
              Objects.requireNonNullElseGet(
                  idle.poll(),
                  () ->
                      StereoSGBM.create(
                          0, 16, 5, 0, 0, 1, 31, 10, 100, 2, StereoSGBM.MODE_SGBM_3WAY));
          matcher.setNumDisparities(disparities);
          matcher.setBlockSize(block);
          matcher.setP1(4 * block * block);
          matcher.setP2(32 * block * block);
          matcher.compute(left, right, sixteenths);
          idle.add(matcher);
        });
  }
}
