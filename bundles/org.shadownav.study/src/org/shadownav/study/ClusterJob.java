package org.shadownav.study;

/** The kinds of work that a cluster does. Each task and each answer is one line of text. */
public enum ClusterJob {
  /** A study's runs. */
  RUNS(50),
  /** The bisections that find margins, each of which drives some hundreds of runs. */
  MARGINS(1),
  /** The search for craters in the tiles of a picture. */
  TILES(50);

  private final int mostInABatch;

  ClusterJob(int mostInABatch) {
    this.mostInABatch = mostInABatch;
  }

  /** A batch starts a JVM, so it should have much to do; but a lost executor loses its batch. */
  int mostInABatch() {
    return mostInABatch;
  }
}
