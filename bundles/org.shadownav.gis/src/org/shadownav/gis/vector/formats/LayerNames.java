package org.shadownav.gis.vector.formats;

import java.util.regex.Pattern;

/**
 * The layers of a GeoPackage that are wanted. If some have a main name, those with neither name are
 * passed over.
 */
public record LayerNames(Pattern main, Pattern beside) {
  /** With no layers beside the main ones. */
  public LayerNames(Pattern main) {
    this(main, main);
  }

  boolean includes(String name) {
    return main.matcher(name).find() || beside.matcher(name).find();
  }
}
