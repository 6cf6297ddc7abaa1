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
   * As {@link #open(String, Settings)}, for a source that may take long, as to convert a file. The
   * host calls only this form.
   *
   * @param location one that {@link #accepts} accepted
   * @param settings the values of {@link #settings()}
   * @param progress takes the share done, from 0 to 1; it throws an unchecked exception to cancel,
   *     which must be let through. The host waits for as long as it hears of progress.
   * @return a model that the host will close
   * @throws IOException with the cause in words for the user; the host adds the location
   * @since 1.3
   */
  default ElevationModel open(String location, Settings settings, DoubleConsumer progress)
      throws IOException {
    return open(location, settings);
  }

  /**
   * Opens a raster that holds no heights, such as a picture or a map of temperatures. A source that
   * checks or converts heights overrides this to give the values as they are.
   *
   * @param location one that {@link #accepts} accepted
   * @param settings the values of {@link #settings()}
   * @param progress as for {@link #open(String, Settings, DoubleConsumer)}
   * @return a model that the host will close
   * @throws IOException with the cause in words for the user; the host adds the location
   * @since 1.3
   */
  default ElevationModel openValues(String location, Settings settings, DoubleConsumer progress)
      throws IOException {
    return open(location, settings, progress);
  }

  /**
   * Whether it reads so many formats that it should be asked after all others, and be given any
   * file that none accepts.
   *
   * @return false unless overridden
   * @since 1.3
   */
  default boolean isFallback() {
    return false;
  }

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
