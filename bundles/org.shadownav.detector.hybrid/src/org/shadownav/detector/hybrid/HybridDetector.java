package org.shadownav.detector.hybrid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;

/** The paper's best: disparity jumps, and Canny as well from where stereo grows weak. */
@Component
public final class HybridDetector implements CraterDetector {
  private static final Setting<Double> CANNY_FROM =
      Setting.number("cannyFrom", "Canny from", 10, 0, 100)
          .unit("m")
          .advice("Shadow edges are used from this range on.");

  /** Rows within which a jump is taken to be the same edge as a shadow's, which is the sharper. */
  private static final int SAME_EDGE = 8;

  private final CraterDetector jumps;
  private final CraterDetector shadows;

  @Activate
  public HybridDetector(
      @Reference(target = "(component.name=*.DisparityDetector)") CraterDetector jumps,
      @Reference(target = "(component.name=*.CannyDetector)") CraterDetector shadows) {
    this.jumps = jumps;
    this.shadows = shadows;
  }

  @Override
  public String id() {
    return "hybrid";
  }

  @Override
  public String label() {
    return "Disparity near, Canny far";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.of(List.<Setting<?>>of(CANNY_FROM), jumps.settings(), shadows.settings())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
    StereoCamera camera = pair.camera();
    double nearest = camera.focalLength() * camera.baseline() / settings.get(CANNY_FROM);
    List<Pixel> edges = new ArrayList<>(shadows.detect(pair, disparity, settings));
    edges.removeIf(edge -> disparityBelow(edge, disparity, camera) > nearest);
    Set<Pixel> far = new HashSet<>(edges);
    jumps.detect(pair, disparity, settings).stream()
        .filter(
            edge ->
                IntStream.rangeClosed(-SAME_EDGE, SAME_EDGE)
                    .noneMatch(rows -> far.contains(new Pixel(edge.column(), edge.row() + rows))))
        .forEach(edges::add);
    return edges;
  }

  /** From the ground just before an edge, since on a slope its row says little of its range. */
  private static double disparityBelow(Pixel edge, FloatImage disparity, StereoCamera camera) {
    for (int row = edge.row() + 2; row < edge.row() + 3 * SAME_EDGE; row++) {
      if (!Float.isNaN(disparity.get(edge.column(), row))) {
        return disparity.get(edge.column(), row)
            - camera.groundDisparity(row)
            + camera.groundDisparity(edge.row());
      }
    }
    return camera.groundDisparity(edge.row());
  }
}
