package org.shadownav.api;

import java.util.List;

/**
 * The colours of a layer's values. They blend between neighbouring stops, so two stops at one value
 * make a step. Values beyond the ends take the ends' colours.
 *
 * @param stops in rising order of value
 * @since 1.3
 */
public record ColourRamp(List<ColourRamp.Stop> stops) {
  /**
   * The colour of one value.
   *
   * @param value in the layer's unit
   * @param argb as 0xAARRGGBB; an alpha of 0 leaves the map as it is
   * @param label what the legend says beside this colour; with none, the legend leaves it out
   */
  public record Stop(double value, int argb, String label) {}

  /**
   * Rejects stops that are out of order.
   *
   * @param stops one or more, in rising order of value
   */
  public ColourRamp {
    stops = List.copyOf(stops);
    Require.positive(stops.size(), "the number of stops");
    for (int i = 1; i < stops.size(); i++) {
      if (!(stops.get(i).value() >= stops.get(i - 1).value())) {
        throw new IllegalArgumentException("the stops of a colour ramp must be in rising order");
      }
    }
  }

  /**
   * The colour of a value. One that lies on a step takes the lower side's.
   *
   * @param value in the layer's unit, or NaN
   * @return 0xAARRGGBB, which is 0 for NaN
   */
  public int colourOf(double value) {
    int next = 0;
    while (next < stops.size() - 1 && value > stops.get(next).value()) {
      next++;
    }
    Stop high = stops.get(next);
    Stop low = stops.get(Math.max(0, next - 1));
    if (next == 0 || value >= high.value() || low.argb() == high.argb()) {
      return Double.isNaN(value) ? 0 : high.argb();
    }
    double share = (value - low.value()) / (high.value() - low.value());
    int colour = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int from = low.argb() >>> shift & 0xff;
      colour |= (int) (from + share * ((high.argb() >>> shift & 0xff) - from)) << shift;
    }
    return colour;
  }
}
