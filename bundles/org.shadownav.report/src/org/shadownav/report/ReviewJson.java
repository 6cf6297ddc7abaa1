package org.shadownav.report;

import org.shadownav.base.json.JsonObject;
import org.shadownav.power.Retreat;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.operations.Advice;
import org.shadownav.simulation.operations.DriveProgress;
import org.shadownav.simulation.operations.Review;

/** A review as JSON. Scripts depend on these names: add to them, and change none. */
public final class ReviewJson {
  private ReviewJson() {}

  public static JsonObject of(Review review) {
    DriveProgress progress = review.progress();
    DriveStep last = progress.last();
    Advice advice = review.advice();
    Retreat way = review.retreat();
    JsonObject json =
        new JsonObject()
            .put("route", progress.course().route().name())
            .put("advice", advice.action().id())
            .put("reason", advice.reason())
            .put("along", progress.along(), 1)
            .put(
                "departure",
                new JsonObject()
                    .put("median", progress.medianDeparture(), 2)
                    .put("max", progress.maxDeparture(), 2))
            .put("late", review.late().orElse(Double.NaN), 0)
            .put(
                "position",
                new JsonObject()
                    .put("lat", review.position().latitude(), 8)
                    .put("lon", review.position().longitude(), 8)
                    .put("bound", last.bound(), 3)
                    .put("risk", last.health().risk(), 6))
            .put("condition", last.health().condition().id())
            .put("forecastBound", JsonSummary.spread(review.binAt(progress.along()).bound()))
            .put(
                "fixes",
                new JsonObject()
                    .put("expected", review.fixesExpected().size())
                    .put("got", review.fixesGot().size())
                    .put("all", progress.fixes()))
            .put("charge", review.charge(), 4)
            .put(
                "retreat",
                new JsonObject()
                    .put("haven", way.haven())
                    .put("metres", way.metres(), 1)
                    .put("hours", way.hours(), 3)
                    .put("charge", way.charge(), 4)
                    .put("breaches", way.breaches()))
            .put("synthetic", review.plan().scenario().terrain().isSynthetic());
    return review
        .rest()
        .map(
            rest ->
                json.put("rest", JsonSummary.whole(rest, rest.routes().get(0)))
                    .put("runs", rest.scenario().runs()))
        .orElseGet(() -> json.put("rest", Double.NaN, 0).put("runs", 0));
  }
}
