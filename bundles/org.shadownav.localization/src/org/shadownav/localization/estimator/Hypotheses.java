package org.shadownav.localization.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shadownav.gis.Bounds;

/**
 * A mixture of Kalman filters at one point of the path, with weights that sum to 1. Its public
 * methods are all that an {@link Aid} may do to it.
 */
public final class Hypotheses {
  /** Metres. From a start less well known, one noise model is tried until the place is found. */
  private static final double WIDE_START = 40;

  /** Hypotheses whose Kullback-Leibler divergence is less than this are merged. */
  private static final double ALIKE = 1.4;

  /** Lighter hypotheses merge across noise models, and begin no patch of slip and no seam. */
  private static final double LIGHT = 0.03;

  /** Lighter hypotheses are resampled, and ones ten times lighter still are never made. */
  private static final double LIGHTEST = 3e-4;

  /** Metres. No landmark is sought further from where it is expected. */
  private static final double FARTHEST = 1000;

  /** A template is sought so many standard deviations from where a hypothesis expects it. */
  private static final double SPAN = 3.2;

  private final ProcessModel process;
  private final ReckonedPath path;
  private final boolean settled;
  private final List<Hypothesis> all;
  private PathPoint at;

  /** Metres of driving over which the hypotheses have counted patches of slip and seams. */
  private double counted;

  /** The logarithm of the odds that all evidence so far gives for the map. */
  private double support;

  /** At the start of a path, with the position known to so many metres. */
  Hypotheses(ProcessModel process, ReckonedPath path, double sigma) {
    this.process = process;
    this.path = path;
    settled = true;
    all = new ArrayList<>();
    at = path.end();
    List<NoiseModel> models = process.noiseModels;
    for (NoiseModel model : sigma > WIDE_START ? models.subList(0, 1) : models) {
      all.add(new Hypothesis(model.chance(), model, sigma));
    }
    normalise();
    Hypothesis best = all.get(0);
    all.add(best.branch(process.seamAtStart / best.weight()).crossSeam());
    all.add(
        best.branch(ProcessModel.POOR_START / best.weight())
            .switchTo(models.get(0))
            .displace(ProcessModel.POOR_START_ERROR));
    normalise();
  }

  private Hypotheses(Hypotheses other, List<Hypothesis> all) {
    process = other.process;
    path = other.path;
    settled = false;
    this.all = all;
    at = other.at;
    counted = other.counted;
    support = other.support;
  }

  /**
   * Whether an update of these counts for good. Otherwise they serve for one estimate, and the same
   * evidence will be asked for again, so an aid must learn nothing from them.
   */
  public boolean isSettled() {
    return settled;
  }

  /** Metres from the heaviest hypothesis within which any that counts may be. */
  public double reach() {
    Gaussian2 best = all.get(0).correction();
    double reach = 0;
    for (Hypothesis one : all) {
      if (!settled && one.weight() < LIGHT / 10) {
        break;
      }
      Gaussian2 own = one.correction();
      double dx = own.x() - best.x();
      double dy = own.y() - best.y();
      reach =
          Math.max(
              reach, Math.sqrt(dx * dx + dy * dy) + 3.5 * Math.sqrt(Math.max(own.xx(), own.yy())));
    }
    return Math.min(FARTHEST, reach);
  }

  /** The heaviest hypothesis's correction for a point that was seen after so many metres. */
  public Gaussian2 expected(double driven, Vector2 point) {
    return all.get(0).expected(seeing(driven, point));
  }

  private ErrorState.Rows seeing(double driven, Vector2 point) {
    PathPoint rover = path.at(driven);
    return new OdometryInterval(at, rover)
        .end()
        .with(ErrorState.HEADING, rover.y() - point.y(), point.x() - rover.x());
  }

  /**
   * Takes in how fast a still object seemed to move between two distances of driving.
   *
   * @param drift the growth of the correction that would hold it still, in metres for each metre
   * @param receding for an occluding edge, the vector to its centre of curvature; otherwise zero
   */
  public void measureDrift(double from, double to, Gaussian2 drift, Vector2 receding) {
    OdometryInterval interval = new OdometryInterval(path.at(from), path.at(to));
    double metres = interval.metres();
    if (metres > 0) {
      ErrorState.Rows rows =
          interval.drift().with(ErrorState.RECESSION, -receding.x(), -receding.y());
      Gaussian2 measured = drift.widened(interval.variance() / (metres * metres));
      for (Hypothesis one : all) {
        one.measure(rows, measured, process.outliers, Math.pow(ProcessModel.OUTLIER, 2));
      }
      normalise();
    }
  }

  /**
   * Splits each hypothesis by what a point that was seen after so many metres may be.
   *
   * @param unmatched the likelihood that it is none of the matches
   */
  public void measurePosition(double driven, Vector2 point, List<Match> matches, double unmatched) {
    if (!matches.isEmpty()) {
      ErrorState.Rows rows = seeing(driven, point);
      double least = (settled ? lightest() : LIGHTEST) / 10;
      for (int i = 0, count = all.size(); i < count; i++) {
        all.get(i).match(driven, rows, matches, unmatched, process.repeatOdds, least, all);
      }
      support += Math.log(normalise());
    } else {
      support += Math.log(unmatched);
    }
  }

  /** Where the correction for a template may be, by one hypothesis. */
  record Span(Bounds corrections, double weight) {}

  /** Of the heaviest, and then of those that have some least weight. */
  List<Span> spans(Template template, double least) {
    ErrorState.Rows rows = seeing(template);
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < all.size() && (i == 0 || all.get(i).weight() >= least); i++) {
      Gaussian2 own = all.get(i).expected(rows);
      double dx = SPAN * Math.sqrt(own.xx());
      double dy = SPAN * Math.sqrt(own.yy());
      spans.add(
          new Span(
              new Bounds(own.x() - dx, own.y() - dy, own.x() + dx, own.y() + dy),
              all.get(i).weight()));
    }
    return spans;
  }

  /** Takes in the likelihood of each correction for a template, which is known in some windows. */
  void weigh(Template template, List<Likelihood> windows) {
    ErrorState.Rows rows = seeing(template);
    double least = (settled ? lightest() : LIGHTEST) / 10;
    for (int i = 0, count = all.size(); i < count; i++) {
      all.get(i).weigh(template.driven(), rows, windows, least, all);
    }
    support += Math.log(normalise());
  }

  private ErrorState.Rows seeing(Template template) {
    return seeing(template.driven(), template.centre())
        .withPair(ErrorState.DEM_OFFSET, template.isOnDem() ? 1 : 0, 0);
  }

  /**
   * The weight from which one is kept. The wider the search, the less a right match begins with.
   */
  private double lightest() {
    double usual = 2 * ProcessModel.ASTRAY * ProcessModel.ASTRAY;
    double widest = usual;
    for (Hypothesis one : all) {
      widest = Math.max(widest, one.correction().xx());
    }
    return LIGHTEST * Math.pow(usual / widest, 2);
  }

  /** The heaviest first. */
  List<Hypothesis> all() {
    return all;
  }

  double support() {
    return support;
  }

  /** The point at which their states hold. */
  PathPoint at() {
    return at;
  }

  Hypotheses copy() {
    List<Hypothesis> copies = new ArrayList<>();
    for (Hypothesis one : all) {
      copies.add(one.copy());
    }
    return new Hypotheses(this, copies);
  }

  /** Sorts and normalises, without those that have no weight. It gives the sum that they had. */
  private double normalise() {
    double total = 0;
    for (Hypothesis one : all) {
      total += one.weight();
    }
    for (Hypothesis one : all) {
      one.setWeight(one.weight() / total);
    }
    all.sort((first, second) -> Double.compare(second.weight(), first.weight()));
    while (all.size() > 1 && !(all.get(all.size() - 1).weight() > 0)) {
      all.remove(all.size() - 1);
    }
    return total;
  }

  /** Drives on, with branches for the patches of slip, the seams and the bursts on the way. */
  void advance(PathPoint to) {
    OdometryInterval interval = new OdometryInterval(at, to);
    double metres = interval.metres();
    for (int i = 0, count = all.size(); i < count; i++) {
      Hypothesis one = all.get(i);
      if (one.weight() > (one.isSlipping() ? LIGHT / 10 : LIGHT)) {
        double rate =
            one.isSlipping()
                ? 1 / ProcessModel.PATCH_LENGTH
                : process.rate(process.slipRate, one.patches(), counted);
        all.add(one.branch(rate * metres).crossPatchBorder(process.slip, interval));
      }
    }
    ErrorState.Rows end = interval.end();
    double[] kept = process.kept(interval);
    double remembered = interval.kept(ProcessModel.MEMORY);
    for (int i = 0, count = all.size(); i < count; i++) {
      Hypothesis one = all.get(i);
      one.advance(end, process.noise(interval), kept, remembered);
      if (one.weight() > LIGHT) {
        double rate = process.rate(process.seamRate, one.seams(), counted);
        all.add(one.branch(rate * metres).crossSeam());
        // A burst would not show in a hypothesis that is far wider, and would only take from its
        // weight.
        if (one.correction().xx() < WIDE_START * WIDE_START) {
          all.add(one.branch(process.burstOdds(interval)).displace(process.burst));
        }
      }
    }
    at = to;
    counted = (counted + metres) * remembered;
    normalise();
  }

  /** Adds the branches by which the filter can leave a wrong match, or a wrong noise model. */
  void doubt(double metres) {
    Hypothesis best = all.get(0);
    List<Hypothesis> leaders = new ArrayList<>();
    for (Hypothesis one : all) {
      // If only the best place could change its model, it would beat an equal rival by that alone.
      if (leaders.isEmpty() || one.weight() > LIGHT && isRivalOfAll(one, leaders)) {
        leaders.add(one);
      }
    }
    for (Hypothesis leader : leaders) {
      for (NoiseModel other : process.noiseModels) {
        all.add(leader.branch(process.modelChange * metres * other.chance()).switchTo(other));
      }
    }
    all.add(
        best.branch(ProcessModel.ASTRAY_RATE * metres / best.weight())
            .switchTo(process.noiseModels.get(0))
            .displace(ProcessModel.ASTRAY));
    normalise();
  }

  private static boolean isRivalOfAll(Hypothesis one, List<Hypothesis> others) {
    for (Hypothesis other : others) {
      if (!MixtureSummary.areRivals(other.correction(), one.correction())) {
        return false;
      }
    }
    return true;
  }

  /** Thins the light ones, and joins those of one noise model that have come to agree. */
  void reduce(OptimalResampling resampling) {
    double[] weights = new double[all.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = all.get(i).weight();
    }
    weights = resampling.thin(weights, lightest());
    for (int i = 0; i < weights.length; i++) {
      all.get(i).setWeight(weights[i]);
    }
    normalise();
    merge(LIGHT, Integer.MAX_VALUE);
  }

  /** Joins those of any noise model that agree. Past so many, all the rest are joined into one. */
  void summarise(int most) {
    merge(Double.POSITIVE_INFINITY, most);
  }

  /** A hypothesis that is heavier than some weight takes in only those of its own noise model. */
  private void merge(double distinct, int most) {
    Hypothesis[] kept = new Hypothesis[Math.min(most, all.size())];
    int count = 0;
    for (Hypothesis one : all) {
      int place = 0;
      while (place < count && !kept[place].resembles(one, distinct, ALIKE)) {
        place++;
      }
      if (place == count && count < most) {
        kept[count++] = one;
      } else {
        kept[Math.min(place, most - 1)].absorb(one);
      }
    }
    all.clear();
    all.addAll(Arrays.asList(kept).subList(0, count));
    normalise();
  }
}
