package org.shadownav.imagery;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.render.OrbitalRenderer;
import org.shadownav.render.OrbitalScene;
import org.shadownav.terrain.AnalyticDem;

class HeightLikenessTest {
  private static final int SIDE = 256;
  private static final OrbitalScene SCENE =
      OrbitalScene.of(77, SIDE, new OrbitalRenderer(130, 20, 0));

  private static void open(DoubleBinaryOperator values) {
    Picture.of(new AnalyticDem(new Grid(new MapPoint(0, 0), 1, 1, SIDE, SIDE), values), "picture")
        .close();
  }

  private static double scene(double x, double y) {
    return SCENE.brightness().get((int) Math.floor(x), (int) Math.floor(-y));
  }

  @Test
  void aMosaicOfNarrowStripsAndASignedPictureAreNoDems() {
    assertThatNoException()
        .isThrownBy(() -> open((x, y) -> scene(x, y) + 9 * Math.floorMod((int) (x / 40), 2)));
    assertThatNoException().isThrownBy(() -> open((x, y) -> 20_000 * scene(x, y) - 32_000));
  }

  @Test
  void rollingGroundIsOne() {
    assertThatThrownBy(() -> open((x, y) -> 500 + 9 * Math.sin(x / 40) * Math.cos(y / 30)))
        .hasMessageContaining("this is a DEM");
  }
}
