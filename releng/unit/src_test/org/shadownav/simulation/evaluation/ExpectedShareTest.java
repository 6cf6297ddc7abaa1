package org.shadownav.simulation.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;

class ExpectedShareTest {
  @Test
  void theShareWithinTheLimitIsThatOfAWholeEvaluation() {
    Scenario scenario =
        TestSite.scenario(
            TestSite.mission(TestSite.route("East", 100, 100, 400, 100))
                .with(SettingGroup.EVALUATION, "filter", "odometry"),
            (x, y) -> 0,
            List.of());
    Proportion share = ExpectedShare.of(scenario, 2, Progress.SILENT);
    assertThat(share)
        .isEqualTo(Evaluator.evaluate(scenario, 1, Progress.SILENT).routes().get(0).withinLimit());
    assertThat(share.count()).isStrictlyBetween(0L, 20L);
  }
}
