package org.shadownav.api;

import java.io.IOException;
import java.util.List;

/** An open grid of heights (a DEM). The host reads it from many threads at once. */
public interface ElevationModel extends AutoCloseable {
  /** {@return where the cells lie on the map plane} */
  Grid grid();

  /** {@return how the map plane lies on the Moon} */
  Projection projection();

  /**
   * Reads the heights at the centres of some cells.
   *
   * @param window cells that all lie within {@link #grid()}
   * @return a new array of {@code window.columns() * window.rows()} heights in metres above the
   *     sphere, row by row from the top left, with NaN where the height is unknown
   * @throws IOException with the cause in words for the user; the host adds the location
   */
  float[] read(Window window) throws IOException;

  /**
   * Whether the terrain is invented. The host then says so wherever it shows it.
   *
   * @return false unless overridden
   */
  default boolean isSynthetic() {
    return false;
  }

  /**
   * The crater catalogue that comes with this terrain, used unless the user gives another.
   *
   * @return none unless overridden
   */
  default List<Crater> craters() {
    return List.of();
  }

  /**
   * What the user should be told about how the file was read, such as a unit that was assumed.
   *
   * @return whole sentences; none unless overridden
   */
  default List<String> notes() {
    return List.of();
  }

  /**
   * Releases files and memory.
   *
   * @throws IOException if they cannot be released
   */
  @Override
  default void close() throws IOException {}
}
