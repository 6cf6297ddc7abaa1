package org.shadownav.localization.robust;

/**
 * What one hypothesis has learnt of the drive: how often the wheels slip, the map jumps, a crater
 * is mapped and an object's drift misleads, and which {@link MapModel} holds. Each rate is a count
 * with a prior.
 */
final class Experience {
  private static final int SLIPS = 0;
  private static final int SEAMS = 1;
  private static final int METRES = 2;
  private static final int OUTLIERS = 3;
  private static final int DRIFTS = 4;
  private static final int MATCHED = 5;
  private static final int ARCS = 6;
  private static final int MAPS = 7;

  /** The prior of each rate: so many events in so many metres, or in so many measurements. */
  private static final double PRIOR_SLIPS = 0.15;

  private static final double PRIOR_SLIP_METRES = 100;
  private static final double PRIOR_SEAMS = 0.25;
  private static final double PRIOR_SEAM_METRES = 400;
  private static final double PRIOR_OUTLIERS = 0.6;
  private static final double PRIOR_DRIFTS = 6;
  private static final double PRIOR_MATCHED = 1.8;
  private static final double PRIOR_ARCS = 3;

  /** Arcs over which the share that is mapped is forgotten. It changes where a shadow begins. */
  private static final double ARC_MEMORY = 12;

  /** Metres over which counts are forgotten. */
  private static final double MEMORY = 3000;

  /** The chance at each crater that another map model takes over. */
  private static final double MAP_CHANGE = 0.01;

  private final double[] values;

  Experience() {
    this(new double[MAPS + MapModel.ALL.size()]);
    for (int i = 0; i < MapModel.ALL.size(); i++) {
      values[MAPS + i] = MapModel.ALL.get(i).chance();
    }
  }

  private Experience(double[] values) {
    this.values = values;
  }

  Experience copy() {
    return new Experience(values.clone());
  }

  /** Patches of slip for each metre. */
  double slipRate() {
    return (PRIOR_SLIPS + values[SLIPS]) / (PRIOR_SLIP_METRES + values[METRES]);
  }

  /** Seams for each metre. */
  double seamRate() {
    return (PRIOR_SEAMS + values[SEAMS]) / (PRIOR_SEAM_METRES + values[METRES]);
  }

  /** The chance that an object's drift misleads. */
  double outlierChance() {
    return (PRIOR_OUTLIERS + values[OUTLIERS]) / (PRIOR_DRIFTS + values[DRIFTS]);
  }

  /** The chance that a crater of a size that the map has is on it. */
  double mappedShare() {
    return (PRIOR_MATCHED + values[MATCHED]) / (PRIOR_ARCS + values[ARCS]);
  }

  double mapChance(int model) {
    return values[MAPS + model];
  }

  void drove(Leg leg) {
    values[METRES] += leg.metres();
    double kept = leg.kept(MEMORY);
    for (int i = 0; i < MATCHED; i++) {
      values[i] *= kept;
    }
  }

  void slipped() {
    values[SLIPS]++;
  }

  void crossedSeam() {
    values[SEAMS]++;
  }

  /** Counts a measurement of drift, which misled with some chance. */
  void measuredDrift(double misled) {
    values[DRIFTS]++;
    values[OUTLIERS] += misled;
  }

  /** Counts an arc that matched nothing, and had a size that the map has with some chance. */
  void missed(double mappable) {
    double kept = 1 - mappable / ARC_MEMORY;
    values[MATCHED] *= kept;
    values[ARCS] = kept * values[ARCS] + mappable;
  }

  /** Takes the weights of the map models after a match, and their total. */
  void matched(double[] weights, double total) {
    missed(1);
    values[MATCHED]++;
    for (int i = 0; i < weights.length; i++) {
      values[MAPS + i] =
          (1 - MAP_CHANGE) * weights[i] / total + MAP_CHANGE * MapModel.ALL.get(i).chance();
    }
  }

  /** Takes the mean with another that has some share. */
  void mix(Experience other, double share) {
    for (int i = 0; i < values.length; i++) {
      values[i] += share * (other.values[i] - values[i]);
    }
  }
}
