package org.shadownav.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Site;
import picocli.CommandLine.Option;

/** The options that give a site a crater catalogue and orbital pictures. */
public final class CraterOptions {
  public static final String UNIT =
      "The unit of the craters' sizes, if their file states none (default: m).";

  @Option(
      names = "--craters",
      paramLabel = "FILE",
      order = 2,
      description =
          "A crater catalogue: CSV with diameter and x,y or lat,lon; .scc, .diam, GeoJSON, KML, a"
              + " shapefile or a GeoPackage.")
  private Optional<Path> craters = Optional.empty();

  @Option(names = "--crater-unit", paramLabel = "m|km", order = 2, description = UNIT)
  private Optional<String> unit = Optional.empty();

  @Option(
      names = "--image",
      paramLabel = "FILE",
      order = 2,
      description =
          "An orbital picture of the site, whose craters become landmarks. Repeat it for more.")
  private List<String> images = new ArrayList<>();

  @Option(
      names = "--image-shift",
      paramLabel = "X,Y",
      order = 2,
      description = "Metres to add to the pictures' places: once for all, or once for each.")
  private List<String> shifts = new ArrayList<>();

  @Option(
      names = "--sun",
      paramLabel = "AZIMUTH,ELEVATION",
      order = 2,
      description =
          "The pictures' light: once for all, or once for each (default: worked out from each).")
  private List<String> lights = new ArrayList<>();

  /** A site with whatever was given in place of its own. */
  public Site applyTo(Site site) {
    if (images.isEmpty() && !(shifts.isEmpty() && lights.isEmpty())) {
      throw new InputException("--image-shift and --sun need --image");
    }
    Site changed =
        site.withCraters(craters.or(site::craters))
            .withImages(
                images.isEmpty() ? site.images() : SiteImage.listed(images, shifts, lights));
    return InputException.at(
        "--crater-unit", () -> changed.withCraterUnit(unit.or(changed::craterUnit)));
  }

  public boolean isGiven() {
    return craters.isPresent() || !images.isEmpty();
  }
}
