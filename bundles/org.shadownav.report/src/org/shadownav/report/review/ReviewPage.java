package org.shadownav.report.review;

import java.util.List;
import java.util.Optional;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.figure.MapFigure;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.html.HtmlPage;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.report.route.TextTable;
import org.shadownav.report.route.TimelineChart;
import org.shadownav.report.route.VisitColumn;
import org.shadownav.simulation.operations.Advice;
import org.shadownav.simulation.operations.Review;

/** The model of review.mustache. */
public record ReviewPage(
    Review review,
    Advice advice,
    Optional<RouteSummary> summary,
    List<String> notes,
    List<String> warnings) {
  public static String text(Review review, List<String> notes, List<String> warnings) {
    return HtmlPage.of(
        "Review of " + review.drive().title(),
        "review",
        new ReviewPage(
            review,
            review.advice(),
            review.rest().map(rest -> RouteSummary.of(rest, rest.routes().get(0))),
            notes,
            warnings));
  }

  String style() {
    String colour = Palette.css(ReviewFacts.colour(advice()));
    return "--ink: " + colour + "; --tint: " + colour + "18";
  }

  TextTable facts() {
    return ReviewFacts.table(review);
  }

  Chart chart() {
    return ReviewFacts.chart(review);
  }

  Markup map() {
    return new MapFigure(review.plan(), review.plan().routes(), 560, 400, 400)
        .withTrack(review.progress().steps());
  }

  Optional<Chart> restChart() {
    return summary()
        .map(rest -> TimelineChart.of(rest, Palette.route(0), review.plan().scenario().limit()));
  }

  Optional<TextTable> restStations() {
    return summary().map(VisitColumn::table).filter(TextTable::hasRows);
  }

  List<String> caveats() {
    return review.rest().orElse(review.plan()).caveats();
  }
}
