package org.shadownav.finder.network;

/**
 * What one cell of the network's output says of a crater, in pixels from a plane's top left corner.
 *
 * @param level the number of the pass that gave it
 */
record Candidate(
    double x, double y, double diameter, double depthRatio, double probability, int level) {
  Candidate moved(double right, double down) {
    return new Candidate(x + right, y + down, diameter, depthRatio, probability, level);
  }
}
