package org.shadownav.camera.calibration;

import java.util.Optional;

/** What a calibration says of the left camera's place over the ground, in metres and degrees. */
public record Mounting(Optional<Double> height, Optional<Double> pitch, Optional<Double> roll) {
  static final Mounting UNKNOWN =
      new Mounting(Optional.empty(), Optional.empty(), Optional.empty());

  public Mounting {
    height.ifPresent(metres -> Limits.positive(metres, "height"));
    pitch.ifPresent(degrees -> Limits.between(degrees, -45, 80, "pitch"));
    roll.ifPresent(degrees -> Limits.between(degrees, -45, 45, "roll"));
  }

  /** With what it lacks taken from another. */
  Mounting or(Mounting other) {
    return new Mounting(height.or(other::height), pitch.or(other::pitch), roll.or(other::roll));
  }
}
