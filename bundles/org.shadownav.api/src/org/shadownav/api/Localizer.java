package org.shadownav.api;

import java.util.List;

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
   * Some of the present particles, for display. Asking for them must not change later estimates.
   *
   * @param most how many are wanted, 1 or more
   * @return up to so many places; none unless overridden
   */
  default List<MapPoint> particles(int most) {
    return List.of();
  }
}
