package org.shadownav.simulation.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.shadownav.simulation.results.Grade;

/**
 * How far each assumption may worsen before a route no longer stays localized; or, for a route that
 * fails already, how far each would have to improve, on its own, to mend it.
 *
 * @param grade the route's grade by its errors alone, whatever its slopes
 * @param aim the grade that is kept or reached
 * @param margins the tightest first
 */
public record RouteMargins(String name, Grade grade, Grade aim, List<RouteMargins.Margin> margins) {
  /** How many margins the sentence names. */
  private static final int NAMED = 3;

  /**
   * One assumption's value, and the nearest that changes the grade; empty if none in its range
   * does.
   */
  public record Margin(Assumption assumption, double value, OptionalDouble breaksAt) {
    /** How many times larger or smaller that is; infinite if there is none. */
    public double factor() {
      return breaksAt.isEmpty()
          ? Double.POSITIVE_INFINITY
          : Math.min(
              Double.MAX_VALUE,
              Math.max(value, breaksAt.getAsDouble()) / Math.min(value, breaksAt.getAsDouble()));
    }

    public String valueText() {
      return assumption.text(value);
    }

    /** The value that changes the grade, or a word that there is none. */
    public String breaksAtText() {
      return breaksAt.isPresent() ? assumption.text(breaksAt.getAsDouble()) : "none in range";
    }
  }

  public RouteMargins {
    margins = margins.stream().sorted(Comparator.comparingDouble(Margin::factor)).toList();
  }

  /** Whether the route stays localized as things are. */
  public boolean holds() {
    return grade == Grade.LOCALIZED;
  }

  /** The heading for the values at which the grade changes. */
  public String heading() {
    return holds() ? "Grade falls at" : "Mended at";
  }

  public String sentence() {
    List<Margin> tightest =
        margins.stream().filter(margin -> margin.breaksAt().isPresent()).limit(NAMED).toList();
    String route = "“" + name + "” ";
    if (holds()) {
      return route
          + (tightest.isEmpty()
              ? "stays localized over the whole range of each assumption."
              : "stays localized while "
                  + joined(
                      tightest,
                      margin -> margin.assumption().condition(margin.breaksAt().orElseThrow()),
                      " and ")
                  + ", each changed alone.");
    }
    String failing = route + (grade == Grade.LOST ? "gets lost" : "is at risk");
    if (tightest.isEmpty()) {
      return failing + ", and no one assumption would mend it.";
    }
    return failing
        + (aim == Grade.LOCALIZED
            ? "; it would stay localized with "
            : ", and no one assumption would mend it; it would be only at risk with ")
        + joined(
            tightest,
            margin ->
                margin.assumption().label().toLowerCase(Locale.ROOT)
                    + " at "
                    + margin.breaksAtText(),
            " or ")
        + ".";
  }

  private static String joined(List<Margin> some, Function<Margin, String> clause, String last) {
    List<String> clauses = some.stream().map(clause).toList();
    int end = clauses.size() - 1;
    return end == 0
        ? clauses.get(0)
        : String.join(", ", clauses.subList(0, end)) + last + clauses.get(end);
  }
}
