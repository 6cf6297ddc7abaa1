package org.shadownav.localization.craters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shadownav.api.Frame;
import org.shadownav.api.Offset;

/** The edges of one picture, from the rover along the map's axes, for comparing with another's. */
final class EdgeView {
  private static final int MOST_POINTS = 40;

  /** Assumed: metres within which two pictures show one point, besides a share of its range. */
  private static final double REACH = 0.3;

  private static final double REACH_GROWTH = 0.035;

  /** Metres between the displacements that are tried, in turn. */
  private static final double[] SPACINGS = {0.4, 0.2, 0.1};

  private final double[] x;
  private final double[] y;

  /** The inverse square of each point's reach. */
  private final double[] sharpness;

  /** A displacement of the rover between two pictures, and how many points it explains. */
  record Fit(double x, double y, double score) {}

  /** Of many edges it keeps some, evenly by their bearing. */
  EdgeView(Frame frame) {
    List<Offset> edges = new ArrayList<>(frame.edges());
    if (edges.size() > MOST_POINTS) {
      edges.sort(
          Comparator.comparingDouble(
              edge -> edge.left() / (1 + edge.length()) + 1e-9 * edge.forward()));
    }
    int count = Math.min(MOST_POINTS, edges.size());
    x = new double[count];
    y = new double[count];
    sharpness = new double[count];
    double sin = Math.sin(Math.toRadians(frame.heading()));
    double cos = Math.cos(Math.toRadians(frame.heading()));
    for (int i = 0; i < count; i++) {
      Offset edge = edges.get(i * edges.size() / count);
      x[i] = edge.forward() * sin - edge.left() * cos;
      y[i] = edge.forward() * cos + edge.left() * sin;
      double reach = REACH + REACH_GROWTH * Math.sqrt(x[i] * x[i] + y[i] * y[i]);
      sharpness[i] = 1 / (reach * reach);
    }
  }

  int size() {
    return x.length;
  }

  /**
   * For a displacement since an earlier view. A point counts up to 1, by how near one of that lies.
   */
  Fit at(EdgeView earlier, double dx, double dy) {
    double score = 0;
    for (int i = 0; i < x.length; i++) {
      double least = Double.MAX_VALUE;
      for (int j = 0; j < earlier.x.length; j++) {
        double across = x[i] + dx - earlier.x[j];
        double up = y[i] + dy - earlier.y[j];
        double square = across * across + up * up;
        least = square < least ? square : least;
      }
      score += Math.max(0, 1 - least * sharpness[i]);
    }
    return new Fit(dx, dy, score);
  }

  /** The best displacement within 0.7 m of one, on each axis. */
  Fit near(EdgeView earlier, double dx, double dy) {
    Fit best = at(earlier, dx, dy);
    for (double spacing : SPACINGS) {
      best = around(earlier, best, spacing);
    }
    return best;
  }

  private Fit around(EdgeView earlier, Fit centre, double spacing) {
    Fit best = centre;
    for (int row = -1; row <= 1; row++) {
      for (int column = -1; column <= 1; column++) {
        Fit tried = at(earlier, centre.x() + column * spacing, centre.y() + row * spacing);
        best = tried.score() > best.score() ? tried : best;
      }
    }
    return best;
  }
}
