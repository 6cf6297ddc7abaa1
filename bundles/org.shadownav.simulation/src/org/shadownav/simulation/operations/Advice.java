package org.shadownav.simulation.operations;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;
import org.shadownav.localization.integrity.Condition;
import org.shadownav.localization.integrity.Health;
import org.shadownav.localization.integrity.StopRule;
import org.shadownav.power.Retreat;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.Grade;

/** What operators should do next, and why. */
public record Advice(Advice.Action action, String reason) {
  /** What to do. */
  public enum Action {
    GO("Go"),
    FIX("Get a fix"),
    RETREAT("Retreat");

    private final String label;

    Action(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** The word for it in files. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Advice on(Review review) {
    Health health = review.progress().last().health();
    if (health.condition() == Condition.STUCK) {
      return retreat(review, health.condition().words() + ": stop, and back out along the track.");
    }
    Optional<String> obstacle = review.remaining().flatMap(rest -> obstacle(review));
    if (obstacle.isPresent()) {
      return retreat(review, obstacle.get());
    }
    if (health.alarm()) {
      return fix(review, doubt(review, health));
    }
    return review
        .remaining()
        .map(rest -> onward(review, rest))
        .orElse(
            new Advice(
                Action.GO, "The route is complete, and the risk is " + health.riskText() + "."));
  }

  /** What makes the rest undrivable, whatever the rover knows of its place. */
  private static Optional<String> obstacle(Review review) {
    double limit = review.plan().scenario().slopeLimit();
    return review.breaches().stream()
        .findFirst()
        .map(breach -> "If it goes on, the rover " + breach + ".")
        .or(
            () ->
                review.planned().bins().stream()
                    .filter(bin -> bin.from() > review.progress().along() && bin.slope() > limit)
                    .findFirst()
                    .map(
                        bin ->
                            Text.format(
                                "The route is too steep %s ahead: %.1f°, against a limit of %s°.",
                                Text.distance(bin.from() - review.progress().along()),
                                bin.slope(),
                                Text.plain(limit))));
  }

  private static String doubt(Review review, Health health) {
    StopRule rule = FilterConfiguration.stopRule(review.plan().scenario().mission());
    return state(review, health)
        + " The risk of an error over "
        + Text.plain(rule.limit())
        + " m is "
        + health.riskText()
        + ", and the rule is to stop at "
        + Text.plain(100 * rule.alarmRisk(), 3)
        + "%.";
  }

  /** As "Coasting for 120 m, as planned, with the next fix in 80 m." */
  private static String state(Review review, Health health) {
    if (health.condition() != Condition.COASTING) {
      return health.condition().words() + ".";
    }
    double along = review.progress().along();
    double expected = review.binAt(along).sinceLandmark().p95();
    OptionalDouble next = review.fixes().toNext(along);
    return "Coasting for "
        + Text.distance(health.sinceFix())
        + (Math.min(health.sinceFix(), along) <= 1.2 * expected + 30
            ? ", as planned"
            : ", where the plan has " + Text.distance(expected) + " at most")
        + (next.isEmpty()
            ? "; the plan has no sure fix ahead."
            : next.getAsDouble() < 1
                ? ", with a fix due here."
                : ", with the next fix in " + Text.distance(next.getAsDouble()) + ".");
  }

  private static Advice fix(Review review, String why) {
    return review
        .fixes()
        .nearest(review.progress().last().estimate().mean(), review.drive().map())
        .map(
            fix ->
                new Advice(
                    Action.FIX,
                    why
                        + " Stop and take a panorama. The nearest fix is "
                        + fix.what()
                        + ", "
                        + fix.way()
                        + "."))
        .orElseGet(
            () ->
                retreat(
                    review,
                    why + " Nothing within " + Text.distance(FixPlaces.REACH) + " gives a fix."));
  }

  private static Advice retreat(Review review, String why) {
    Retreat way = review.retreat();
    return new Advice(
        Action.RETREAT,
        why
            + (way.metres() < DriveProgress.AT_HALT
                ? " Stay at " + way.haven()
                : " The way to a haven is " + way.text())
            + way.breaches().stream()
                .findFirst()
                .map(breach -> "; even so, the rover " + breach)
                .orElse("")
            + ".");
  }

  /** A rest that is mostly lost calls for a retreat, if the quickest haven lies behind. */
  private static Advice onward(Review review, RouteResult rest) {
    Health health = review.progress().last().health();
    Proportion within = rest.withinLimit();
    String odds =
        state(review, health)
            + " The risk is "
            + health.riskText()
            + ". Over the remaining "
            + Text.distance(rest.course().length())
            + ", "
            + Text.percent(within.share())
            + " of "
            + Text.count(within.runs(), "run")
            + " stay within the limit"
            + (rest.allStations().equals(within)
                ? ""
                : ", and " + Text.percent(rest.allStations().share()) + " also reach every station")
            + (review.rest().orElseThrow().statisticalShare() > 0.5
                ? ", on typical ground with synthetic craters"
                : "")
            + ".";
    Grade grade = Grade.of(within.share());
    Retreat way = review.retreat();
    if (grade == Grade.LOST && !way.onward() && way.breaches().isEmpty()) {
      return retreat(review, odds);
    }
    boolean worse =
        review.progress().last().bound() > review.binAt(review.progress().along()).bound().p95();
    if (grade != Grade.LOCALIZED && (worse || health.condition() == Condition.AMBIGUOUS)) {
      Advice fix =
          fix(review, odds + (worse ? " The bound is wider than the forecast's band." : ""));
      return fix.action == Action.FIX ? fix : new Advice(Action.GO, odds);
    }
    return new Advice(
        Action.GO, odds + (grade == Grade.LOST ? " No haven is safer to reach." : ""));
  }
}
