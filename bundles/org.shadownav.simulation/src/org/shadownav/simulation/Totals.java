package org.shadownav.simulation;

import java.util.function.DoubleConsumer;
import org.shadownav.base.JsonObject;
import org.shadownav.base.JsonValue;

/**
 * The figures of one run that a study compares. Errors are metres.
 *
 * @param withinLimit whether it never passed the error limit, and never strayed
 * @param coverage the share of its frames whose truth lay inside the filter's 95% ellipse
 */
public record Totals(
    boolean withinLimit,
    double meanError,
    double finalError,
    double maxError,
    double coverage,
    int landmarksSeen) {
  /** Drives a run of a route, counting from 1, just as an evaluation would. */
  public static Totals drive(Scenario scenario, int route, int number, DoubleConsumer advanced) {
    Run run = Run.drive(scenario, Evaluator.courses(scenario).get(route), number, 0, advanced);
    return new Totals(
        run.staysWithin(scenario.limit()),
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
  public static Totals of(JsonValue json) {
    return new Totals(
        json.get("withinLimit").scalar().equals(true),
        json.get("meanError").number(),
        json.get("finalError").number(),
        json.get("maxError").number(),
        json.get("coverage95").number(),
        (int) json.get("landmarksSeen").number());
  }
}
