package org.shadownav.perception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.statistics.LeastSquares;

/**
 * A crater fitted to an arc of edges and to the stereo points around it: a parabolic bowl with a
 * raised rim, in a sloping plane. The arc fixes the near side, and the far wall fixes the size.
 */
final class BowlFit {
  /**
   * A bowl must leave less than this share of the misfit that a plane leaves, unless much of its
   * wall was seen.
   */
  private static final double EXPLAINED = 0.9;

  private static final int TERMS = 5;
  private static final int MOST_POINTS = 500;
  private static final int MOST_ARC_POINTS = 40;
  private static final int MOST_ROUNDS = 24;

  /**
   * Away, aside and wider: along the sight line, across it, and growing with the near side held.
   */
  private static final double[][] MOVES = {
    {1, 0, 1}, {-1, 0, -1}, {0, 1, 0}, {0, -1, 0}, {0.4, 0, 0}, {-0.4, 0, 0}
  };

  private final Circle circle;
  private final List<GroundPoint> arc;
  private final List<GroundPoint> points;

  /** Height, its slopes forward and left, the depth, and the rim's height. */
  private double[] shape = new double[TERMS];

  private final double groundCost;
  private final double cost;

  /** Fits the heights for one circle, starting from another bowl's. */
  private BowlFit(
      Circle circle, List<GroundPoint> arc, List<GroundPoint> points, Optional<BowlFit> like) {
    this.circle = circle;
    this.arc = arc;
    this.points = points;
    double[][] terms = new double[points.size()][];
    Arrays.setAll(terms, i -> terms(points.get(i).forward(), points.get(i).left()));
    for (int round = like.isPresent() ? 2 : 0; round < 3; round++) {
      LeastSquares fit = new LeastSquares(TERMS);
      for (int i = 0; i < terms.length; i++) {
        double miss =
            (points.get(i).up()
                    - LeastSquares.dot(terms[i], like.isPresent() ? like.get().shape : shape))
                / noise(points.get(i));
        fit.add(terms[i], points.get(i).up(), round == 0 ? 1 : 1 / (1 + miss * miss));
      }
      shape = fit.solve();
    }
    double ground = 0;
    for (int i = 0; i < terms.length; i++) {
      ground +=
          loss((points.get(i).up() - LeastSquares.dot(terms[i], shape)) / noise(points.get(i)))
              / terms.length;
    }
    groundCost = ground;
    cost =
        ground
            + 0.5
                * arc.stream()
                    .mapToDouble(edge -> loss(circle.distanceTo(edge) / tolerance(edge) * 2))
                    .average()
                    .orElse(0);
  }

  /** The best bowl that a search from a few first guesses finds. */
  static BowlFit fit(List<GroundPoint> edges, List<GroundPoint> cloud) {
    List<GroundPoint> arc = thinned(edges, MOST_ARC_POINTS);
    GroundPoint middle = arc.get(arc.size() / 2);
    double half =
        Math.max(
            0.5,
            arc.get(0).distanceTo(arc.get(arc.size() - 1).forward(), arc.get(arc.size() - 1).left())
                / 2);
    List<Circle> guesses =
        new ArrayList<>(
            Stream.of(1.1, 1.5, 2.2, 3.2)
                .map(times -> Circle.behind(middle, times * half))
                .toList());
    Optional.of(Circle.through(arc))
        .filter(circle -> circle.beyond(middle) < 0 && circle.radius() < 8 * half)
        .ifPresent(guesses::add);
    List<GroundPoint> wide = around(Circle.behind(middle, 2.2 * half), cloud);
    BowlFit best =
        guesses.stream()
            .map(guess -> new BowlFit(guess, arc, wide, Optional.empty()))
            .min(Comparator.comparingDouble(bowl -> bowl.cost))
            .orElseThrow();
    for (double step : new double[] {0.2, 0.08}) {
      best =
          new BowlFit(best.circle, arc, around(best.circle, cloud), Optional.empty()).refined(step);
    }
    return best;
  }

  /** A pattern search, with steps from a share of the radius down to a quarter of that. */
  private BowlFit refined(double share) {
    BowlFit best = this;
    double step = share * circle.radius();
    for (int round = 0; round < MOST_ROUNDS && step > share * circle.radius() / 5; round++) {
      BowlFit before = best;
      for (double[] move : MOVES) {
        BowlFit tried =
            new BowlFit(
                best.circle.moved(step * move[0], step * move[1], step * move[2]),
                arc,
                points,
                Optional.of(best));
        best = tried.cost < best.cost - 1e-4 ? tried : best;
      }
      step /= best == before ? 2 : 1;
    }
    return best;
  }

  private static List<GroundPoint> around(Circle circle, List<GroundPoint> cloud) {
    return thinned(
        cloud.stream()
            .filter(
                point ->
                    point.distanceTo(circle.forward(), circle.left()) < 1.4 * circle.radius() + 0.5)
            .toList(),
        MOST_POINTS);
  }

  private static List<GroundPoint> thinned(List<GroundPoint> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(i -> all.get(i * (all.size() - 1) / (most - 1)))
            .toList();
  }

  private double[] terms(double forward, double left) {
    double squared =
        ((forward - circle.forward()) * (forward - circle.forward())
                + (left - circle.left()) * (left - circle.left()))
            / (circle.radius() * circle.radius());
    return new double[] {
      1, forward, left, Math.min(0, squared - 1), squared < 1 ? 1 : 1 / (squared * squared)
    };
  }

  /** Metres of height that stereo and rough ground account for. */
  private static double noise(GroundPoint point) {
    return 0.03 + 0.003 * point.forward();
  }

  /** Metres by which an edge may miss its rim. */
  static double tolerance(GroundPoint edge) {
    return 0.25 + 0.02 * edge.range();
  }

  /** Square for a small miss, and level for a gross one, such as a rock. */
  private static double loss(double miss) {
    return miss * miss / (1 + miss * miss / 4);
  }

  Circle circle() {
    return circle;
  }

  /** Whether an edge lies on the near half of the rim. */
  boolean holds(GroundPoint edge) {
    double above = edge.up() - LeastSquares.dot(terms(edge.forward(), edge.left()), shape);
    return circle.distanceTo(edge) < tolerance(edge)
        && circle.beyond(edge) < 0
        && above < 3 * noise(edge);
  }

  /** Whether the arc is the near rim of a hollow that is deep enough to have hidden something. */
  boolean isCrater() {
    boolean follows = arc.stream().filter(this::holds).count() > 0.6 * arc.size();
    boolean hollow =
        shape[3] > 0.035 * circle.radius()
            && shape[3] < 0.8 * circle.radius()
            && hollowPoints() >= 8;
    return follows
        && circle.range() > circle.radius()
        && hollow
        && groundCost < (hollowPoints() > MOST_POINTS / 10 ? 1 : EXPLAINED) * planeCost();
  }

  /** The cost of the same points if there were no crater. */
  private double planeCost() {
    return new BowlFit(new Circle(-1000, 0, 1), List.of(), points, Optional.empty()).groundCost;
  }

  /** Whether the far wall and the ground past it were seen and fit, so that the size is known. */
  boolean isSized() {
    long past =
        points.stream()
            .filter(
                point ->
                    circle.beyond(point) > 0
                        && point.distanceTo(circle.forward(), circle.left()) > circle.radius()
                        && fits(point))
            .count();
    return hollowPoints() >= 25
        && past >= 15
        && points.stream().filter(this::fits).count() > 0.7 * points.size();
  }

  /** Points that lie on the wall, and clearly below the rim. */
  private long hollowPoints() {
    return points.stream()
        .filter(
            point ->
                fits(point)
                    && -terms(point.forward(), point.left())[3] * shape[3] > 1.2 * noise(point))
        .count();
  }

  private boolean fits(GroundPoint point) {
    return Math.abs(point.up() - LeastSquares.dot(terms(point.forward(), point.left()), shape))
        < 1.5 * noise(point);
  }

  /** The near half of the rim, so many metres apart, where stereo saw ground close by. */
  List<GroundPoint> nearRim(double spacing) {
    double facing = Math.atan2(-circle.left(), -circle.forward());
    int count = (int) (Math.PI / 2 * circle.radius() / spacing);
    return IntStream.rangeClosed(-count, count)
        .mapToObj(
            i -> {
              double forward =
                  circle.forward()
                      + circle.radius() * Math.cos(facing + i * spacing / circle.radius());
              double left =
                  circle.left()
                      + circle.radius() * Math.sin(facing + i * spacing / circle.radius());
              return new GroundPoint(forward, left, LeastSquares.dot(terms(forward, left), shape));
            })
        .filter(
            rim ->
                points.stream()
                    .anyMatch(
                        point ->
                            point.distanceTo(rim.forward(), rim.left())
                                    < 0.5 + 0.2 * circle.radius()
                                && fits(point)))
        .toList();
  }
}
