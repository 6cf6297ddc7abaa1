package org.shadownav.localization.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.shadownav.api.Frame;

/**
 * Gathers the edges of many frames, and sorts them into objects. Neighbouring frames see the same
 * rim with the same map error, so a crater must count once, however long it stays in view.
 */
public final class RimTracker {
  /** The confidence of an edge whose detector gives none. */
  public static final double USUAL_CONFIDENCE = 0.9;

  /** Metres. Of a picture's edges in a square of this size, one is kept. */
  private static final double GRAIN = 0.15;

  private static final int MOST_EDGES = 400;

  /** Edges belong to one cluster within so many metres, plus this share of their range. */
  private static final double LINK = 0.7;

  private static final double LINK_GROWTH = 0.03;

  /**
   * Metres of driving from a cluster's last edge to a picture without it, for it to be complete.
   */
  private static final double UNSEEN = 6;

  /** Metres of driving after its last edge, or after its first, at which it is complete anyway. */
  private static final double STALE = 25;

  private static final double OLDEST = 45;

  /** The share by which a cluster must grow to be fitted again before it is complete. */
  private static final double GROWTH = 0.5;

  /** A rover that stands or creeps learns nothing from more than so many pictures in a metre. */
  private static final int MOST_PICTURES = 4;

  private final List<EdgeCluster> clusters = new ArrayList<>();
  private final EdgeScatter scatter = new EdgeScatter();
  private double picturedAt;
  private double countedFrom;
  private int pictures;

  /** The objects that will not be seen any more, and those that still may. */
  public record Found(List<Sighting> complete, List<Sighting> growing) {}

  /** Takes in what was seen from a place, and says whether any of it is new. */
  public boolean add(Frame frame, PathPoint rover) {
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

  /** At most one edge from each square, in an order that does not depend on the frame's. */
  private static List<EdgePoint> thinned(Frame frame, PathPoint rover) {
    Squared[] all = new Squared[frame.edges().size()];
    for (int i = 0; i < all.length; i++) {
      EdgePoint edge =
          EdgePoint.of(
              rover,
              frame.edges().get(i),
              frame.confidences().isEmpty() ? USUAL_CONFIDENCE : frame.confidences().get(i));
      all[i] =
          new Squared(
              ((long) Math.floor(edge.x() / GRAIN) << 32) + (long) Math.floor(edge.y() / GRAIN),
              edge);
    }
    Arrays.sort(all, Squared::compareTo);
    List<EdgePoint> kept = new ArrayList<>(all.length);
    double stride = Math.max(1, (double) all.length / MOST_EDGES);
    long square = Long.MIN_VALUE;
    for (double i = 0; i < all.length; i += stride) {
      if (all[(int) i].square() != square) {
        square = all[(int) i].square();
        kept.add(all[(int) i].edge());
      }
    }
    return kept;
  }

  /** An edge with the number of its square, by column and then by row. */
  private record Squared(long square, EdgePoint edge) {
    int compareTo(Squared other) {
      return square != other.square
          ? Long.compare(square, other.square)
          : Double.compare(
              edge.x() + Math.PI * edge.y(), other.edge.x() + Math.PI * other.edge.y());
    }
  }

  private void add(EdgePoint edge) {
    double reach = LINK + (LINK_GROWTH + Math.sqrt(scatter.variance())) * edge.range();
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
  public Found find(double driven, Vector2 expectedDrift) {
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
        found.complete().addAll(cluster.sightings(expectedDrift, scatter, 0));
        each.remove();
      } else {
        found
            .growing()
            .addAll(
                cluster.sightings(
                    expectedDrift, scatter, cluster.lastSeen() < picturedAt - 1 ? 0 : GROWTH));
      }
    }
    return found;
  }
}
