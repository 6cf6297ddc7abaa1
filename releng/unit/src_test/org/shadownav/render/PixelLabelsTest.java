package org.shadownav.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shadownav.api.FloatImage;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Pixel;
import org.shadownav.api.StereoCamera;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

class PixelLabelsTest {
  private static final StereoCamera CAMERA = new StereoCamera(300, 159.5, 119.5, 0.3, 1.5, 12);

  /** A crater from 7 to 15 m ahead, and a rock on its rim to the right. */
  private final RenderedPair rendered =
      RenderedPair.of(
          new LocalSurface(
              (x, y) -> 0,
              List.of(
                  new SurfaceFeature.Pit(new MapPoint(0, 11), 8, 1.1),
                  new SurfaceFeature.Rock(new MapPoint(1.5, 7.3), 0.8))),
          new MapPoint(0, 0),
          0,
          new CameraRig(CAMERA, 320, 240, 0.2, 30, 0, 1, Optional.empty()),
          1);

  @Test
  void edgesFollowTheNearRimAndLeaveOutARockOnIt() {
    List<Pixel> edges = new PixelLabels(rendered).edges();
    assertThat(edges)
        .hasSizeGreaterThan(150)
        .allMatch(edge -> rendered.depth().get(edge.column(), edge.row()) < 11)
        .noneMatch(edge -> Math.abs(edge.column() - (159.5 + 300 * 1.5 / 7.4)) < 8);
  }

  @Test
  void theMaskEndsAtTheNearRim() {
    PixelLabels labels = new PixelLabels(rendered);
    int rim =
        labels.edges().stream().filter(edge -> edge.column() == 160).findAny().orElseThrow().row();
    FloatImage mask = labels.craters();
    assertThat(List.of(mask.get(160, 0), mask.get(160, rim - 5), mask.get(160, rim + 5)))
        .containsExactly(0f, 1f, 0f);
  }
}
