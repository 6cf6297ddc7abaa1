package org.shadownav.localization;

import java.util.List;
import org.shadownav.api.MapPoint;

/** A filter at work on one drive. */
public interface Localizer {
  /** Takes in the next frame. */
  Estimate update(Frame frame);

  /** Up to so many of the present particles, for display; none if the filter has none. */
  default List<MapPoint> particles(int most) {
    return List.of();
  }
}
