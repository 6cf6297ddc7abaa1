package org.shadownav.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.shadownav.base.Product;
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.RoverPreset;
import org.shadownav.report.Provenance;
import org.shadownav.report.figure.MapFigure;
import org.shadownav.report.figure.Markup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;

/** The report as one page that needs no other file, no script and no network. */
public final class HtmlReport {
  private final Evaluation evaluation;
  private final Scenario scenario;
  private final Markup page;

  private HtmlReport(Evaluation evaluation) {
    this.evaluation = evaluation;
    scenario = evaluation.scenario();
    page = head(scenario.mission().name() + ": route comparison");
  }

  /** The start of a page, up to its content. */
  public static Markup head(String title) {
    return new Markup()
        .add(
            "<!DOCTYPE html>\n"
                + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
                + " content=\"width=device-width, initial-scale=1\">")
        .add("<title>%s</title><style>", title)
        .add(style().replace("%", "%%"))
        .add("</style></head><body><main>");
  }

  public static String text(Evaluation evaluation, Provenance provenance) {
    HtmlReport report = new HtmlReport(evaluation);
    Markup page = report.page;
    report.verdict();
    report.table();
    page.add("<h2>Map</h2>%s", new MapFigure(evaluation).figure());
    evaluation.ranked().forEach(route -> page.add("%s", RouteSection.of(evaluation, route)));
    page.add("%s", InputsSection.of(evaluation, provenance));
    return page.add(
            "<footer>%s %s. %s</footer></main></body></html>",
            Product.NAME, Product.VERSION, Product.CREDIT)
        .toString();
  }

  private static String style() {
    try (InputStream css =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void verdict() {
    page.add(
        "<header class=\"%s\"><h1>%s</h1>",
        evaluation.ranked().get(0).grade().name(), evaluation.verdict());
    page.add(
        "<p>%s · %s · %s of each route</p></header><ul class=\"caveats\">",
        scenario.mission().name(),
        RoverPreset.of(scenario.mission()).map(RoverPreset::label).orElse("Custom") + " rover",
        Text.count(scenario.runs(), "simulated drive"));
    evaluation.caveats().forEach(caveat -> page.add("<li>%s</li>", caveat));
    page.add("</ul>");
  }

  private void table() {
    page.add(
        "<h2>Routes, best first</h2><div class=\"wide\"><table"
            + " class=\"routes\"><thead><tr><th>Route</th><th>Verdict</th><th>Chance of staying"
            + " within %s m<small>95%%"
            + " interval</small></th><th>Length</th><th>Climb</th><th>Steepest slope<small>limit"
            + " %s°</small></th><th>Driving time</th>",
        Text.plain(scenario.limit()), Text.plain(scenario.slopeLimit()));
    for (String heading :
        List.of("Greatest error", "Longest stretch with no landmark", "Departure from the route")) {
      page.add("<th>%s<small>median · 95th</small></th>", heading);
    }
    page.add("</tr></thead><tbody>");
    evaluation.ranked().forEach(this::row);
    page.add("</tbody></table></div>");
    page.add(
        "<p class=\"note\">A route stays localized if 90%% of its runs or more keep within the"
            + " limit, and gets lost if fewer than half do.</p>");
    List<RouteResult> ranked = evaluation.ranked();
    for (int i = 1; i < ranked.size(); i++) {
      if (evaluation.tiedWith(ranked.get(i)).contains(ranked.get(i - 1))) {
        page.add(
            "<p class=\"note\">The chances of routes %d and %d are within the noise of %s: their"
                + " order may change with another seed.</p>",
            i, i + 1, Text.count(scenario.runs(), "run"));
      }
    }
  }

  private void row(RouteResult route) {
    int rank = evaluation.rankOf(route);
    page.add(
        "<tr><td><a href=\"#route-%d\">%d. %s</a></td><td><span class=\"grade %s\">%s</span><small"
            + " class=\"over\">%s</small></td>",
        rank,
        rank,
        route.name(),
        route.grade().name(),
        route.grade().label(),
        route.breaches().isEmpty() ? "" : "Breaks a limit");
    page.add(
        "<td><b>%s</b><small>%s</small></td>",
        Text.percent(route.withinLimit().share()), route.withinLimit().interval());
    page.add(
        "<td>%s</td><td>%.0f m</td><td%s>%.1f°</td><td>%s</td>",
        Text.distance(route.course().length()),
        route.profile().climb(),
        new Markup().add(route.isTooSteep() ? " class=\"over\"" : ""),
        route.profile().maxSlope(),
        Text.duration(route.duration()));
    page.add(
        "<td>%.1f · %.1f m</td><td>%.0f · %.0f m</td><td>%.1f · %.1f m</td></tr>",
        route.maxError().median(),
        route.maxError().p95(),
        route.longestBlind().median(),
        route.longestBlind().p95(),
        route.departure().median(),
        route.departure().p95());
  }
}
