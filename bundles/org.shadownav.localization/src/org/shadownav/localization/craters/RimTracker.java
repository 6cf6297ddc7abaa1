package org.shadownav.localization.craters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Frame;
import org.shadownav.api.Offset;
import org.shadownav.localization.estimator.Parameter;
import org.shadownav.localization.estimator.PathPoint;
import org.shadownav.localization.estimator.Vector2;

/**
 * Gathers the edges of many frames, and sorts them into objects. Neighbouring frames see the same
 * rim with the same map error, so a crater must count once, however long it stays in view.
 */
final class RimTracker {
  /** Assumed: the confidence of an edge whose detector gives none. */
  private static final double USUAL_CONFIDENCE = 0.9;

  /** Metres. Of a picture's edges in a square of this size, one is kept. */
  private static final double GRAIN = 0.15;

  private static final int MOST_EDGES = 400;

  /** Metres within which edges belong to one cluster, besides a share of their range. */
  private static final Parameter LINK = new Parameter("clusterLink", 0.7);

  static final List<Parameter> PARAMETERS = List.of(LINK);

  /** Assumed: that share, for a detector whose edges scatter no more than stereo does. */
  private static final double LINK_GROWTH = 0.03;

  /**
   * Assumed: metres of driving from a cluster's last edge to a picture without it, for it to be
   * complete.
   */
  private static final double UNSEEN = 6;

  /** Metres of driving after its last edge, or after its first, at which it is complete anyway. */
  private static final double STALE = 25;

  private static final double OLDEST = 45;

  /** A rover that stands or creeps learns nothing from more than so many pictures in a metre. */
  private static final int MOST_PICTURES = 4;

  private final List<EdgeCluster> clusters = new ArrayList<>();
  private final EdgeScatter scatter;
  private final double link;
  private double picturedAt;
  private double countedFrom;
  private int pictures;

  /** The objects that will not be seen any more, and those that still may. */
  record Found(List<Sighting> complete, List<Sighting> growing) {}

  RimTracker(Map<String, Double> trial) {
    scatter = new EdgeScatter(trial);
    link = LINK.in(trial);
  }

  /** Takes in what was seen from a place, and says whether any of it is new. */
  boolean add(Frame frame, PathPoint rover) {
    if (frame.pictured() || !frame.edges().isEmpty()) {
      picturedAt = rover.driven();
    }
    if (frame.edges().isEmpty()) {
      return false;
    }
    if (rover.driven() - countedFrom >= 1) {
      countedFrom = rover.driven();
      pictures = 0;
    }
    if (pictures == MOST_PICTURES) {
      return false;
    }
    pictures++;
    thinned(frame, rover).forEach(this::add);
    return true;
  }

  /** At most one edge from each square of the rover's own grid, whatever their order. */
  private static List<EdgePoint> thinned(Frame frame, PathPoint rover) {
    Binned[] all = new Binned[frame.edges().size()];
    for (int i = 0; i < all.length; i++) {
      Offset edge = frame.edges().get(i);
      all[i] =
          new Binned(
              ((long) Math.floor(edge.left() / GRAIN) << 32)
                  + (long) Math.floor(edge.forward() / GRAIN),
              edge,
              frame.confidences().isEmpty() ? USUAL_CONFIDENCE : frame.confidences().get(i));
    }
    Arrays.sort(all, Binned::compareTo);
    double heading = Math.toRadians(frame.heading());
    Vector2 forward = new Vector2(Math.sin(heading), Math.cos(heading));
    List<EdgePoint> kept = new ArrayList<>(all.length);
    double stride = Math.max(1, (double) all.length / MOST_EDGES);
    long square = Long.MIN_VALUE;
    for (double i = 0; i < all.length; i += stride) {
      Binned one = all[(int) i];
      if (one.square() != square) {
        square = one.square();
        kept.add(EdgePoint.of(rover, forward, one.edge(), one.confidence()));
      }
    }
    return kept;
  }

  /** An edge with the number of its square. */
  private record Binned(long square, Offset edge, double confidence) {
    int compareTo(Binned other) {
      return square != other.square
          ? Long.compare(square, other.square)
          : Double.compare(
              edge.forward() + Math.PI * edge.left(),
              other.edge.forward() + Math.PI * other.edge.left());
    }
  }

  private void add(EdgePoint edge) {
    double reach = link + (LINK_GROWTH + Math.sqrt(scatter.variance())) * edge.range();
    EdgeCluster home = null;
    for (int i = 0; i < clusters.size(); i++) {
      if (clusters.get(i).touches(edge, reach)) {
        if (home == null) {
          home = clusters.get(i);
        } else {
          home.addAll(clusters.remove(i--));
        }
      }
    }
    if (home == null) {
      home = new EdgeCluster();
      clusters.add(home);
    }
    home.add(edge);
  }

  /** Finds the objects, and forgets the edges of the complete ones. */
  Found find(double driven, Vector2 expectedDrift) {
    for (EdgeCluster cluster : List.copyOf(clusters)) {
      int first = clusters.contains(cluster) ? 0 : clusters.size();
      for (int i = first; i < clusters.size(); i++) {
        if (cluster.explains(clusters.get(i))) {
          cluster.addAll(clusters.remove(i--));
        }
      }
    }
    Found found = new Found(new ArrayList<>(), new ArrayList<>());
    for (Iterator<EdgeCluster> each = clusters.iterator(); each.hasNext(); ) {
      EdgeCluster cluster = each.next();
      if (picturedAt - cluster.lastSeen() > UNSEEN
          || driven - cluster.lastSeen() > STALE
          || driven - cluster.firstSeen() > OLDEST) {
        found.complete().addAll(cluster.sightings(expectedDrift, scatter, false));
        each.remove();
      } else {
        found
            .growing()
            .addAll(
                cluster.sightings(expectedDrift, scatter, cluster.lastSeen() >= picturedAt - 1));
      }
    }
    return found;
  }
}
