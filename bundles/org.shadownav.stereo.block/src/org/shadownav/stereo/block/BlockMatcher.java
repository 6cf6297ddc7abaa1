package org.shadownav.stereo.block;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.opencv.calib3d.StereoBM;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoMatcher;
import org.shadownav.api.StereoPair;
import org.shadownav.opencv.Matching;

/**
 * OpenCV's local matcher. Like the paper's JPLV, which is not public, it leaves holes at
 * occlusions.
 */
@Component
public final class BlockMatcher implements StereoMatcher {
  private static final Setting<Integer> RADIUS =
      Setting.integer("blockRadius", "Block radius", 4, 2, 15)
          .unit("px")
          .advice("A larger block leaves fewer holes, but the ground slants away within it.");

  /** Each holds buffers that only the garbage collector frees, so they are used again. */
  private final Queue<StereoBM> idle = new ConcurrentLinkedQueue<>();

  @Override
  public String id() {
    return "block";
  }

  @Override
  public String label() {
    return "Local block matching";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RADIUS, Matching.CLIP);
  }

  @Override
  public FloatImage match(StereoPair pair, Settings settings) {
    return Matching.match(
        pair,
        settings,
        0,
        (left, right, disparities, sixteenths) -> {
          StereoBM matcher = Objects.requireNonNullElseGet(idle.poll(), StereoBM::create);
          matcher.setNumDisparities(disparities);
          matcher.setBlockSize(2 * settings.get(RADIUS) + 1);
          matcher.setUniquenessRatio(10);
          matcher.setSpeckleWindowSize(100);
          matcher.setSpeckleRange(16);
          matcher.compute(left, right, sixteenths);
          idle.add(matcher);
        });
  }
}
