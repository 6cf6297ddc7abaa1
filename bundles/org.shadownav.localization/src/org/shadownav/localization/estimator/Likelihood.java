package org.shadownav.localization.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shadownav.api.Grid;
import org.shadownav.gis.Bounds;

/**
 * A likelihood of the correction to dead reckoning, given on a grid. It is taken as a sum of narrow
 * Gaussians, one for each node, so that its product with any hypothesis has exact moments. Their
 * width also stands for the map's local distortion.
 */
final class Likelihood {
  /** That width, in steps of the grid. A narrower one would leave ripples. */
  private static final double KERNEL = 0.7;

  /** Squared standard deviations out to which a hypothesis is summed. */
  private static final double GATE = 16;

  /** Standard deviations of a hypothesis that a window should hold. */
  private static final double HELD = 2.5;

  /** A peak is split off if it has this share of the product, and less than this of its area. */
  private static final double LEAST_SHARE = 0.002;

  private static final double SHARP = 0.3;

  /** Sums for each peak: the mass, two first moments and three second ones. */
  private static final int SUMS = 6;

  private final Grid nodes;
  private final Template.Scores scores;
  private final float[] values;
  private final double elsewhere;

  /** For each node, the number of the peak that it belongs to; 0 for the low ground. */
  private final int[] peaks;

  private final double[] sums;

  /** The weight that the hypotheses gave each node, and all other places, beforehand. */
  private final double[] believed;

  private double believedElsewhere;

  /** A share of the product with a hypothesis. */
  record Part(double mass, Gaussian2 moments) {}

  /**
   * The mixture of some models' scores, whose places give the corrections at the cells' centres.
   */
  Likelihood(Grid nodes, Template.Scores scores, ModelChances chances) {
    this.nodes = nodes;
    this.scores = scores;
    values = new float[nodes.columns() * nodes.rows()];
    double mean = 0;
    for (int model = 0; model < chances.size(); model++) {
      float[] own = scores.placed()[model];
      for (int i = 0; i < values.length; i++) {
        values[i] += (float) chances.of(model) * own[i];
      }
      mean += chances.of(model) * scores.elsewhere()[model];
    }
    elsewhere = mean;
    believed = new double[values.length];
    peaks = new int[values.length];
    sums = new double[SUMS * (labelPeaks() + 1)];
  }

  /** Climbs from each node that is above the mean, and counts the tops. */
  private int labelPeaks() {
    int count = 0;
    for (int start = 0; start < values.length; start++) {
      if (peaks[start] == 0 && values[start] > elsewhere) {
        int top = start;
        for (int next = uphill(top); peaks[top] == 0 && next != top; next = uphill(top)) {
          top = next;
        }
        if (peaks[top] == 0) {
          peaks[top] = ++count;
        }
        for (int at = start; peaks[at] == 0; at = uphill(at)) {
          peaks[at] = peaks[top];
        }
      }
    }
    return count;
  }

  private int uphill(int node) {
    int columns = nodes.columns();
    int best = node;
    for (int row = Math.max(0, node / columns - 1);
        row <= Math.min(nodes.rows() - 1, node / columns + 1);
        row++) {
      for (int column = Math.max(0, node % columns - 1);
          column <= Math.min(columns - 1, node % columns + 1);
          column++) {
        best = values[row * columns + column] > values[best] ? row * columns + column : best;
      }
    }
    return best;
  }

  /** The window that holds the most of a hypothesis, and the finest of those that hold it all. */
  static Likelihood bestFor(Gaussian2 expected, List<Likelihood> windows) {
    double dx = HELD * Math.sqrt(expected.xx());
    double dy = HELD * Math.sqrt(expected.yy());
    Likelihood best = windows.get(0);
    double most = 0;
    for (Likelihood window : windows) {
      Bounds own = Bounds.of(window.nodes);
      double share =
          Math.max(
                  0,
                  Math.min(own.maxX(), expected.x() + dx) - Math.max(own.minX(), expected.x() - dx))
              * Math.max(
                  0,
                  Math.min(own.maxY(), expected.y() + dy) - Math.max(own.minY(), expected.y() - dy))
              * (1 - 1e-3 * window.nodes.cellWidth());
      best = share > most ? window : best;
      most = Math.max(most, share);
    }
    return best;
  }

  /** A hypothesis's correction, as one of the narrow Gaussians sees it. */
  Gaussian2 widened(Gaussian2 expected) {
    return expected.widened(KERNEL * KERNEL * nodes.cellWidth() * nodes.cellWidth());
  }

  /**
   * Its product with a widened hypothesis of some weight: first all that stays together, and then
   * each sharp peak that would have some least weight.
   */
  List<Part> split(Gaussian2 prior, double weight, double least) {
    Arrays.fill(sums, 0);
    double missed = Math.max(0, 1 - sum(prior, weight));
    believedElsewhere += weight * missed;
    sums[0] += elsewhere;
    sums[3] += elsewhere * prior.xx();
    sums[4] += elsewhere * prior.xy();
    sums[5] += elsewhere * prior.yy();
    double total = 0;
    for (int at = 0; at < sums.length; at += SUMS) {
      total += sums[at];
    }
    List<Part> parts = new ArrayList<>(2);
    for (int at = SUMS; at < sums.length; at += SUMS) {
      if (sums[at] > Math.max(LEAST_SHARE * total, least / weight)
          && widened(moments(at, prior)).determinant() < SHARP * SHARP * prior.determinant()) {
        parts.add(new Part(sums[at], moments(at, prior)));
      } else {
        for (int i = 0; i < SUMS; i++) {
          sums[i] += sums[at + i];
        }
      }
    }
    parts.add(0, new Part(sums[0], sums[0] > 0 ? moments(0, prior) : prior));
    return parts;
  }

  /**
   * Adds up, about the prior's mean, what the grid adds to the product that a likelihood of {@link
   * #elsewhere} would give. It gives the prior's mass on the grid.
   */
  private double sum(Gaussian2 prior, double weight) {
    double step = nodes.cellWidth();
    double left = nodes.topLeft().x() + step / 2 - prior.x();
    double top = nodes.topLeft().y() - step / 2 - prior.y();
    double shear = prior.xy() / prior.yy();
    double across = prior.determinant() / prior.yy();
    double height = Math.sqrt(GATE * prior.yy());
    double scale = step * step / (2 * Math.PI * Math.sqrt(prior.determinant()));
    double bend = Math.exp(-step * step / across);
    double covered = 0;
    double lastRow = Math.min(nodes.rows() - 1, (top + height) / step);
    for (int row = (int) Math.max(0, Math.ceil((top - height) / step)); row <= lastRow; row++) {
      double y = top - row * step;
      double half = Math.sqrt(Math.max(0, GATE - y * y / prior.yy()) * across);
      int first = (int) Math.max(0, Math.ceil((shear * y - half - left) / step));
      int last = (int) Math.min(nodes.columns() - 1, Math.floor((shear * y + half - left) / step));
      double x = left + first * step;
      double off = x - shear * y;
      // Along a row, the ratio of neighbouring densities changes by a constant factor.
      double density = scale * Math.exp(-(y * y / prior.yy() + off * off / across) / 2);
      double ratio = Math.exp(-step * (off + step / 2) / across);
      for (int node = row * nodes.columns() + first; node <= row * nodes.columns() + last; node++) {
        double mass = density * (values[node] - elsewhere);
        int at = SUMS * peaks[node];
        sums[at] += mass;
        sums[at + 1] += mass * x;
        sums[at + 2] += mass * y;
        sums[at + 3] += mass * x * x;
        sums[at + 4] += mass * x * y;
        sums[at + 5] += mass * y * y;
        believed[node] += weight * density;
        covered += density;
        density *= ratio;
        ratio *= bend;
        x += step;
      }
    }
    return covered;
  }

  private Gaussian2 moments(int at, Gaussian2 prior) {
    double x = sums[at + 1] / sums[at];
    double y = sums[at + 2] / sums[at];
    return new Gaussian2(
        prior.x() + x,
        prior.y() + y,
        sums[at + 3] / sums[at] - x * x,
        sums[at + 4] / sums[at] - x * y,
        sums[at + 5] / sums[at] - y * y);
  }

  /** Adds the likelihood of each model, over all the hypotheses that were split. */
  void addToModels(double[] likelihoods) {
    for (int model = 0; model < likelihoods.length; model++) {
      likelihoods[model] += believedElsewhere * scores.elsewhere()[model];
      for (int i = 0; i < believed.length; i++) {
        likelihoods[model] += believed[i] * scores.placed()[model][i];
      }
    }
  }
}
