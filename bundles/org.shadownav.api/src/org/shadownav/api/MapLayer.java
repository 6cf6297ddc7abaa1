package org.shadownav.api;

import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * A quantity that is computed over a site, such as a roughness. The host shows it on the map,
 * profiles it along routes, and lets it constrain the search.
 *
 * @since 1.3
 */
public interface MapLayer extends Plugin {
  /**
   * Computes its values at the centres of some cells.
   *
   * @param site the ground
   * @param cells on the site's plane, and of any size; about a million of them at most
   * @param settings the values of {@link #settings()}
   * @param progress takes the share done, from 0 to 1; it throws an unchecked exception to cancel,
   *     which must be let through. The host waits for as long as it hears of progress.
   * @return a value for each cell, with NaN where it is unknown
   */
  FloatImage read(LayerSite site, Grid cells, Settings settings, DoubleConsumer progress);

  /** {@return the unit of its values, such as "K"; empty unless overridden} */
  default String unit() {
    return "";
  }

  /**
   * How its values are coloured.
   *
   * @param site the ground
   * @param settings the values of {@link #settings()}
   * @return nothing unless overridden; the host then stretches a ramp over the values
   */
  default Optional<ColourRamp> ramp(LayerSite site, Settings settings) {
    return Optional.empty();
  }

  /**
   * Whether {@link #read} takes seconds. The host then asks for few and large blocks, and shows its
   * progress.
   *
   * @return false unless overridden
   */
  default boolean isSlow() {
    return false;
  }

  /**
   * Whether its values depend on {@link LayerSite#time}. The map then follows the window's cursor.
   *
   * @return false unless overridden
   */
  default boolean changesWithTime() {
    return false;
  }

  /**
   * What a user should know of it, which the map shows with it.
   *
   * @param site the ground
   * @return one line; empty unless overridden
   */
  default String caption(LayerSite site) {
    return "";
  }
}
