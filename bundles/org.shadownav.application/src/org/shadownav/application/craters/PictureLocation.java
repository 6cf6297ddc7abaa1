package org.shadownav.application.craters;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.shadownav.api.Place;
import org.shadownav.application.OpenSite;
import org.shadownav.imagery.Picture;
import org.shadownav.simulation.SitePictures;

/** Where on the Moon an orbital picture lies. */
public final class PictureLocation {
  private PictureLocation() {}

  /** The place of its middle. */
  public static Place of(Path file, OpenSite site) {
    try (Picture picture =
        Picture.open(
            file.toString(),
            OptionalDouble.empty(),
            site.plugins(),
            SitePictures.settingsOf(site.mission()))) {
      return picture.middle();
    }
  }
}
