package org.shadownav.report.route;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.power.Limit;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteMargins;
import org.shadownav.simulation.evaluation.RouteResult;

/**
 * The nearest that a route comes to failing, in a few words.
 *
 * @param share what there is to spare, as a share of what is allowed; negative if too little
 */
public record TightestMargin(String text, double share) {
  /** The share of runs that must keep within the error limit. */
  private static final double MOST_RUNS = 0.9;

  /**
   * Of the error, the slope and the limits of power; and of the assumptions, once their margins are
   * known.
   */
  static TightestMargin of(Evaluation evaluation, RouteResult route) {
    Scenario scenario = evaluation.scenario();
    if (route.crossesKeptOut()) {
      return new TightestMargin("keep-out ground: crossed", -1);
    }
    // The error of a run itself, or a route with just enough good runs would seem to be over.
    int runs = route.runsByError().size();
    double share = (Math.ceil(MOST_RUNS * runs) - 1) / Math.max(1, runs - 1);
    Stream<TightestMargin> drive =
        Stream.of(
            of(
                "error",
                "over",
                scenario.limit() - route.maxError(Math.max(1e-9, share)),
                scenario.limit(),
                metres -> Text.format("%.1f m", metres)),
            of(
                "slope",
                "over",
                scenario.slopeLimit() - route.profile().maxSlope(),
                scenario.slopeLimit(),
                degrees -> Text.format("%.1f°", degrees)));
    // A limit of no time at all is kept with nothing to spare, which is no warning.
    Stream<TightestMargin> power =
        route.powerAnalysis().slack().stream()
            .filter(limit -> limit.allowed() > 0 || limit.slack() < 0)
            .map(
                limit ->
                    of(
                        limit.limit() == Limit.EARTH
                            ? "time without the Earth"
                            : limit.limit().label().toLowerCase(Locale.ROOT),
                        limit.limit() == Limit.CHARGE ? "short" : "over",
                        limit.slack(),
                        limit.limit() == Limit.CHARGE
                            ? 1 - limit.allowed()
                            : Math.max(1, limit.allowed()),
                        limit.limit()::text));
    Stream<TightestMargin> assumed =
        evaluation.marginsOf(route).filter(RouteMargins::holds).stream()
            .flatMap(margins -> margins.margins().stream())
            .filter(margin -> margin.breaksAt().isPresent())
            .map(
                margin ->
                    new TightestMargin(
                        margin.assumption().label().toLowerCase(Locale.ROOT)
                            + ": "
                            + margin.valueText()
                            + ", fails at "
                            + margin.breaksAtText(),
                        1 - 1 / margin.factor()));
    return Stream.of(drive, power, assumed)
        .flatMap(margins -> margins)
        .min(Comparator.comparingDouble(TightestMargin::share))
        .orElseThrow();
  }

  private static TightestMargin of(
      String what, String broken, double spare, double allowed, DoubleFunction<String> amount) {
    return new TightestMargin(
        what + ": " + amount.apply(Math.abs(spare)) + (spare >= 0 ? " to spare" : " " + broken),
        spare / allowed);
  }
}
