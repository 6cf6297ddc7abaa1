package org.shadownav.simulation.evaluation;

import java.util.function.DoubleConsumer;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.simulation.Scenario;

/**
 * The figures of one run that a study compares. Errors are metres.
 *
 * @param withinLimit whether it never passed the error limit, and never strayed
 * @param coverage the share of its frames whose truth lay inside the filter's 95% ellipse
 */
public record RunTotals(
    boolean withinLimit,
    double meanError,
    double finalError,
    double maxError,
    double coverage,
    int landmarksSeen) {
  /** Drives a run of a route, counting from 1, just as an evaluation would. */
  public static RunTotals drive(Scenario scenario, int route, int number, DoubleConsumer advanced) {
    RunStatistics run =
        RunStatistics.drive(scenario, Evaluator.courses(scenario).get(route), number, 0, advanced);
    return new RunTotals(
        run.staysWithinLimit(),
        run.summedError / run.frames,
        run.finalError,
        run.maxError,
        (double) run.covered / run.frames,
        run.landmarksSeen());
  }

  /** With every digit, so that it reads back the same. */
  public JsonObject addTo(JsonObject json) {
    return json.put("withinLimit", withinLimit)
        .put("meanError", meanError)
        .put("finalError", finalError)
        .put("maxError", maxError)
        .put("coverage95", coverage)
        .put("landmarksSeen", landmarksSeen);
  }

  /** What {@link #addTo} wrote. */
  public static RunTotals of(LocatedJson json) {
    return new RunTotals(
        json.get("withinLimit").scalar().equals(true),
        json.get("meanError").number(),
        json.get("finalError").number(),
        json.get("maxError").number(),
        json.get("coverage95").number(),
        (int) json.get("landmarksSeen").number());
  }
}
