package org.shadownav.landmarks.imaged;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.landmarks.CraterCatalogue;

/**
 * How found craters compare with marked ones. They match one to one, when their centres are within
 * 0.3 of the marked diameter and their diameters within a factor of 1.5.
 *
 * @param right the found craters of the stated size and more that match a marked one of any size
 * @param recalled the marked craters of that size and more that were found, each with its match
 */
public record CraterScore(int found, int right, int marked, List<Match> recalled) {
  public static final CraterScore NONE = new CraterScore(0, 0, 0, List.of());

  /** A marked crater, and the found one that stands for it. */
  public record Match(Crater marked, Crater found) {
    /** The distance between the centres, as a share of the marked diameter. */
    public double offset() {
      return marked.centre().distanceTo(found.centre()) / marked.diameter();
    }

    /** The logarithm of the found diameter over the marked one. */
    public double sizeError() {
      return Math.log(found.diameter() / marked.diameter());
    }
  }

  /** Scores the craters from some diameter up. The closest pairs are matched first. */
  public static CraterScore of(List<Crater> found, List<Crater> marked, double smallest) {
    CraterCatalogue candidates = new CraterCatalogue(found);
    List<Match> pairs =
        marked.stream()
            .flatMap(
                truth ->
                    candidates.near(truth.centre(), truth.diameter()).stream()
                        .map(crater -> new Match(truth, crater)))
            .filter(pair -> pair.offset() <= 0.3 && Math.abs(pair.sizeError()) <= Math.log(1.5))
            .sorted(Comparator.comparingDouble(Match::offset))
            .toList();
    Set<Crater> usedMarks = new HashSet<>();
    Set<Crater> usedFinds = new HashSet<>();
    List<Match> matches = new ArrayList<>();
    for (Match pair : pairs) {
      if (!usedMarks.contains(pair.marked()) && usedFinds.add(pair.found())) {
        usedMarks.add(pair.marked());
        matches.add(pair);
      }
    }
    Predicate<Crater> counts = crater -> crater.diameter() >= smallest;
    return new CraterScore(
        (int) found.stream().filter(counts).count(),
        (int) usedFinds.stream().filter(counts).count(),
        (int) marked.stream().filter(counts).count(),
        matches.stream().filter(pair -> counts.test(pair.marked())).toList());
  }

  public CraterScore plus(CraterScore other) {
    return new CraterScore(
        found + other.found,
        right + other.right,
        marked + other.marked,
        Stream.concat(recalled.stream(), other.recalled.stream()).toList());
  }

  public double precision() {
    return (double) right / Math.max(1, found);
  }

  public double recall() {
    return (double) recalled.size() / Math.max(1, marked);
  }

  public double f1() {
    return right == 0 ? 0 : 2 * precision() * recall() / (precision() + recall());
  }

  /** The root mean square error of a centre on each axis, as a share of the diameter. */
  public double placeError() {
    return rootMeanSquare(Match::offset) / Math.sqrt(2);
  }

  /** That of a diameter. */
  public double diameterError() {
    return rootMeanSquare(Match::sizeError);
  }

  private double rootMeanSquare(ToDoubleFunction<Match> error) {
    return Math.sqrt(
        recalled.stream()
            .mapToDouble(error)
            .map(value -> value * value)
            .average()
            .orElse(Double.NaN));
  }
}
