package org.shadownav.perception;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.localization.StoredRelief;
import org.shadownav.mission.Mission;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.SyntheticGround;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.stereo.sgbm.Sgbm;

class StereoReliefTest {
  @Test
  void measuresTheLevelledSlopesOfRenderedHills() {
    DoubleBinaryOperator hills =
        (x, y) -> 0.1 * y - 0.05 * x + 0.1 * Math.sin(y / 1.6) + 0.08 * Math.sin(x / 1.3);
    RenderedPair rendered =
        new SyntheticGround(new SplittableRandom(1))
            .relief(hills)
            .render(PerceptionPipeline.rig(Mission.defaults()), 1);
    Offset tilt = new Offset(rendered.pose().pitch(), rendered.pose().roll());

    LocalRelief relief =
        StoredRelief.of(
                StereoRelief.of(
                        rendered.pair(),
                        new Sgbm().match(rendered.pair(), Settings.DEFAULTS),
                        point -> point.levelled(tilt),
                        1)
                    .orElseThrow())
            .expanded();

    List<Double> errors = new ArrayList<>();
    for (int i = 0; i < 9 * relief.columns(); i++) {
      int column = i % relief.columns();
      int row = i / relief.columns();
      if (relief.error().get(column, row) > 0) {
        MapPoint at = relief.centreOf(column, row).from(SyntheticGround.ORIGIN, 0);
        errors.add(
            Math.abs(
                relief.forward().get(column, row)
                    - hills.applyAsDouble(at.x(), at.y() + 0.5)
                    + hills.applyAsDouble(at.x(), at.y() - 0.5)));
        errors.add(
            Math.abs(
                relief.left().get(column, row)
                    - hills.applyAsDouble(at.x() - 0.5, at.y())
                    + hills.applyAsDouble(at.x() + 0.5, at.y())));
      }
    }
    assertThat(errors).hasSizeGreaterThan(80);
    assertThat(Percentiles.of(errors, error -> error).median()).isLessThan(0.02);
  }
}
