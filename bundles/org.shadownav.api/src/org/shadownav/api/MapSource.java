package org.shadownav.api;

import java.io.IOException;

/** Opens terrain of one kind, such as one file format. */
public interface MapSource extends Plugin {
  /**
   * Whether this source is the one for a location. The answer must be quick, and may rest on the
   * name alone: {@link #open} is the place to explain what is wrong with the content.
   *
   * @param location the absolute path of a file, or {@code scheme:name} for terrain that is no file
   */
  boolean accepts(String location);

  /**
   * Opens the terrain, without reading more of it than is needed to describe it.
   *
   * @param location one that {@link #accepts} accepted
   * @param settings the values of {@link #settings()}
   * @throws IOException with the cause in words for the user; the host adds the location
   */
  ElevationModel open(String location, Settings settings) throws IOException;
}
