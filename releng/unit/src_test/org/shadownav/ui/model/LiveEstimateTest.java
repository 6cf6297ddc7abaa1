package org.shadownav.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.shadownav.application.results.ResultSummary;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.ui.model.results.EvaluationState;

class LiveEstimateTest extends LevelSitePlanner {
  @Test
  void anEditIsEstimatedUnaskedAndOnlyItsRouteIsDrivenAgain() throws InterruptedException {
    EvaluationState results = planner.results();
    BooleanSupplier done = () -> results.isCurrentOrUnderWay() && !results.isEvaluating();
    planner.liveEstimate().setEnabled(true);
    draw(at(0, 0), at(100, 0));
    draw(at(0, 50), at(100, 50));
    runUntil(done);
    List<RouteResult> before = results.evaluation().orElseThrow().routes();

    routes.move(1, at(150, 80));
    runUntil(() -> !results.isOutdated());
    assertThat(results.isPartial()).isTrue();
    runUntil(done);
    assertThat(results.evaluation().orElseThrow().routes().get(0)).isSameAs(before.get(0));
    ResultSummary updated = results.summary().orElseThrow();
    document.undo();
    runUntil(done);
    assertThat(results.evaluation().orElseThrow().routes()).isEqualTo(before);

    document.redo();
    runUntil(done);
    results.evaluate();
    runUntil(done);
    assertThat(results.evaluation().orElseThrow().routes().get(0)).isNotSameAs(before.get(0));
    assertThat(results.summary().orElseThrow().routes()).isEqualTo(updated.routes());
    assertThat(results.summary().orElseThrow().verdict()).isEqualTo(updated.verdict());
  }

  @Test
  void anUnaskedEstimateOpensNoDialogAndCanBeSwitchedOff() throws InterruptedException {
    planner.liveEstimate().setEnabled(true);
    draw(at(0, 0), at(900, 0));
    runUntil(() -> !planner.status().isEmpty() && !planner.results().isEvaluating());
    assertThat(planner.status()).startsWith("No estimate").contains("leaves level:ground");
    assertThat(failures).isEmpty();

    planner.liveEstimate().setEnabled(false);
    routes.move(1, at(100, 0));
    runUntil(ui::isEmpty);
    assertThat(planner.results().isEvaluating()).isFalse();
    assertThat(planner.results().summary()).isEmpty();
  }
}
