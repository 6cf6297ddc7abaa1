package org.shadownav.localization.craters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.localization.estimator.Vector2;

/** Edges that touch, from any number of frames, and the objects that they show. */
final class EdgeCluster {
  private static final int MOST_ARCS = 4;

  /** No further arc is sought in fewer than one in so many of the edges. */
  private static final int LEAST_PART = 12;

  /** Assumed: no rock's edges are spread over more metres, even by slip. */
  private static final double LONGEST_ROCK = 6;

  /**
   * Assumed: the share of a cluster's edges that must lie on another's circle for the two to be
   * joined.
   */
  private static final double MOSTLY = 0.75;

  /** The factor by which it must grow to be fitted again while it is in view. */
  private static final double GROWTH = 1.5;

  private final List<EdgePoint> edges = new ArrayList<>();
  private double west = Double.POSITIVE_INFINITY;
  private double east = Double.NEGATIVE_INFINITY;
  private double south = Double.POSITIVE_INFINITY;
  private double north = Double.NEGATIVE_INFINITY;
  private double firstSeen = Double.POSITIVE_INFINITY;
  private double lastSeen;
  private int fitted;
  private boolean fine;
  private List<Sighting> sightings = List.of();
  private Optional<ArcFit> circle = Optional.empty();

  void add(EdgePoint edge) {
    edges.add(edge);
    west = Math.min(west, edge.x());
    east = Math.max(east, edge.x());
    south = Math.min(south, edge.y());
    north = Math.max(north, edge.y());
    firstSeen = Math.min(firstSeen, edge.driven());
    lastSeen = Math.max(lastSeen, edge.driven());
  }

  void addAll(EdgeCluster other) {
    other.edges.forEach(this::add);
  }

  int size() {
    return edges.size();
  }

  /** Metres of driving at its first edge. */
  double firstSeen() {
    return firstSeen;
  }

  /** Metres of driving at its last edge. */
  double lastSeen() {
    return lastSeen;
  }

  /** Whether one of its edges is within some metres of another edge. */
  boolean touches(EdgePoint edge, double reach) {
    if (edge.x() < west - reach
        || edge.x() > east + reach
        || edge.y() < south - reach
        || edge.y() > north + reach) {
      return false;
    }
    for (int i = edges.size() - 1; i >= 0; i--) {
      double dx = edges.get(i).x() - edge.x();
      double dy = edges.get(i).y() - edge.y();
      if (dx * dx + dy * dy < reach * reach) {
        return true;
      }
    }
    return false;
  }

  /** Whether a smaller cluster lies on this one's circle, as a far rim or a loose piece does. */
  boolean explains(EdgeCluster other) {
    if (circle.isEmpty() || other.size() >= size()) {
      return false;
    }
    int misses = 0;
    for (EdgePoint edge : other.edges) {
      if (!circle.get().holds(edge) && ++misses > (1 - MOSTLY) * other.size()) {
        return false;
      }
    }
    return true;
  }

  /** Its objects. While it is in view they are fitted roughly, and only when it has grown much. */
  List<Sighting> sightings(Vector2 expectedDrift, EdgeScatter scatter, boolean inView) {
    if (inView ? edges.size() > GROWTH * fitted : edges.size() > fitted || !fine) {
      fitted = edges.size();
      fine = !inView;
      circle = Optional.empty();
      Optional<Sighting> rock =
          Math.max(east - west, north - south) < LONGEST_ROCK
              ? RockFit.of(edges)
              : Optional.empty();
      sightings = rock.isPresent() ? List.of(rock.get()) : arcs(expectedDrift, scatter);
    }
    return sightings;
  }

  private List<Sighting> arcs(Vector2 expectedDrift, EdgeScatter scatter) {
    List<Sighting> found = new ArrayList<>();
    List<EdgePoint> rest = edges;
    int least = Math.max(ArcFit.LEAST_EDGES, edges.size() / LEAST_PART);
    for (int arc = 0; arc < MOST_ARCS && rest.size() >= least; arc++) {
      Optional<ArcFit> fit = ArcFit.of(rest, expectedDrift, scatter, fine);
      if (fit.isEmpty()) {
        break;
      }
      fit.get().sighting().ifPresent(found::add);
      if (arc == 0) {
        fit.get().teach(scatter);
        circle = fit.filter(ArcFit::fixesCircle);
      }
      if (fit.get().missed() < least) {
        break;
      }
      rest = new ArrayList<>(rest);
      rest.removeIf(fit.get()::holds);
    }
    return found;
  }
}
