package org.shadownav.localization.integrity;

import java.util.Locale;

/** What lies behind an estimate's risk. Each calls for another action. */
public enum Condition {
  TRACKING("Landmarks are correcting the estimate"),
  COASTING("Coasting on odometry"),
  AMBIGUOUS("What the rover sees fits another place too"),
  CONTRADICTED("What the rover sees contradicts the map"),
  STUCK("The wheels turn, but the view stands still");

  private final String words;

  Condition(String words) {
    this.words = words;
  }

  /** The word for it in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return words;
  }
}
