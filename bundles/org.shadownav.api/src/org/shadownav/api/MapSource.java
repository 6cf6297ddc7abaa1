package org.shadownav.api;

import java.io.IOException;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Opens terrain of one kind, such as one file format. */
public interface MapSource extends Plugin {
  /**
   * Whether this source is the one for a location. The answer must be quick, and may rest on the
   * name alone: {@link #open} is the place to explain what is wrong with the content.
   *
   * @param location the absolute path of a file, or {@code scheme:name} for terrain that is no file
   * @return true if this source should open it
   */
  boolean accepts(String location);

  /**
   * Opens the terrain, without reading more of it than is needed to describe it.
   *
   * @param location one that {@link #accepts} accepted
   * @param settings the values of {@link #settings()}
   * @return a model that the host will close
   * @throws IOException with the cause in words for the user; the host adds the location
   */
  ElevationModel open(String location, Settings settings) throws IOException;

  /**
   * The terrain that this source knows by name, for the user to choose from.
   *
   * @return a line of description for each {@code scheme:name}, in the order in which to list them
   */
  default Map<String, String> sites() {
    return Map.of();
  }

  /**
   * Fetches whatever {@link #open} needs for a location, unless that is here and whole. The host
   * calls it only when the user asks; no other method may use the network.
   *
   * @param location one that {@link #accepts} accepted
   * @param progress takes the share done, from 0 to 1; it throws an unchecked exception to cancel,
   *     which must be let through
   * @throws IOException with the cause in words for the user; the host adds the location
   */
  default void download(String location, DoubleConsumer progress) throws IOException {}
}
