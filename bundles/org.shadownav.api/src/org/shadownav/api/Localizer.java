package org.shadownav.api;

import java.util.List;
import java.util.Optional;

/**
 * A {@link LocalizationFilter} at work on one drive. One thread calls it at a time.
 *
 * @since 1.2
 */
public interface Localizer {

  /**
   * Takes in the next frame.
   *
   * @param frame the rover's motion since the last frame, and what it then saw
   * @return where the rover is after that motion
   */
  Estimate update(Frame frame);

  /**
   * Takes in the next frame with the relief of its picture. With {@link AidKind#RELIEF}, the host
   * calls this in place of {@link #update(Frame)} for each frame that has some.
   *
   * @param frame the rover's motion since the last frame, and what it then saw
   * @param relief the slopes that it then saw
   * @return where the rover is after that motion; as without the relief unless overridden
   * @since 1.3
   */
  default Estimate update(Frame frame, LocalRelief relief) {
    return update(frame);
  }

  /**
   * How far the latest estimate may be trusted. Asking must not change later estimates.
   *
   * @param limit the error that may not be passed, in metres
   * @return none unless overridden; the host then takes the risk from the estimate's covariance
   * @since 1.3
   */
  default Optional<Integrity> integrity(double limit) {
    return Optional.empty();
  }

  /**
   * The latest match of relief with the map, for display. Asking must not change later estimates.
   *
   * @return none unless overridden
   * @since 1.3
   */
  default Optional<ReliefMatch> reliefMatch() {
    return Optional.empty();
  }

  /**
   * Some of the present particles, for display. Asking for them must not change later estimates.
   *
   * @param most how many are wanted, 1 or more
   * @return up to so many places; none unless overridden
   */
  default List<MapPoint> particles(int most) {
    return List.of();
  }
}
