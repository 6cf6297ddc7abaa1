package org.shadownav.localization.estimator;

import java.util.stream.DoubleStream;

/** The chances of some rival models of a map, as the evidence of a drive has left them. */
public final class ModelChances {
  private final double[] priors;
  private final double[] chances;
  private final double change;

  /**
   * Begins with the models' odds.
   *
   * @param change the chance at each piece of evidence that the model is drawn anew
   */
  public ModelChances(double[] odds, double change) {
    double total = DoubleStream.of(odds).sum();
    priors = DoubleStream.of(odds).map(own -> own / total).toArray();
    chances = priors.clone();
    this.change = change;
  }

  public int size() {
    return chances.length;
  }

  public double of(int model) {
    return chances[model];
  }

  /** Goes back to the odds that it began with. */
  public void forget() {
    System.arraycopy(priors, 0, chances, 0, priors.length);
  }

  /** Bayes' rule, by the likelihood of a piece of evidence under each model. */
  public void learn(double[] likelihoods) {
    double total = 0;
    for (int i = 0; i < chances.length; i++) {
      chances[i] *= likelihoods[i];
      total += chances[i];
    }
    for (int i = 0; i < chances.length; i++) {
      chances[i] = (1 - change) * chances[i] / total + change * priors[i];
    }
  }
}
