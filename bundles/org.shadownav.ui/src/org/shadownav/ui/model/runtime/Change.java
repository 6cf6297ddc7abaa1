package org.shadownav.ui.model.runtime;

/** What a view can ask to hear about. */
public enum Change {
  /** Another mission or site was opened. */
  SITE,
  /** Another mission was opened. It follows {@link #SITE}. */
  DOCUMENT,
  /** The notes on imported files changed. */
  NOTES,
  /** The same site was opened again, by another version of its map source. */
  TERRAIN,
  MISSION,
  /** A plug-in came, went, changed or failed. */
  PLUGINS,
  SELECTION,
  RESULTS,
  /** Two filters were compared. */
  FILTER_COMPARISON,
  /** A detector was scored, or a route was driven with one. */
  DETECTOR_COMPARISON,
  /** A drive log was reviewed, or is no longer followed. */
  REVIEW,
  /** A job began or ended. */
  JOBS,
  /** A job went on. */
  PROGRESS,
  CLOCK,
  LAYERS,
  CAMERA,
  STATUS
}
