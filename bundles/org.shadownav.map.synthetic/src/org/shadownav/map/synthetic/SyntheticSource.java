package org.shadownav.map.synthetic;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;

/**
 * Opens two synthetic sites on the same landforms, and their orbital pictures. One has a dense
 * catalogue of craters. The demo's has none, so its craters are known only from its picture.
 */
@Component
public final class SyntheticSource implements MapSource {
  private static final String SOUTH_POLE = "synthetic:south-pole";
  private static final String SORTIE = "synthetic:sortie";
  private static final String PICTURE = "-picture";

  @Override
  public String id() {
    return "synthetic";
  }

  @Override
  public String label() {
    return "Synthetic terrain";
  }

  @Override
  public boolean accepts(String location) {
    return location.startsWith("synthetic:");
  }

  @Override
  public ElevationModel open(String location, Settings settings) throws IOException {
    return switch (location) {
      case SOUTH_POLE -> new SouthPole(CraterField.catalogue());
      case SOUTH_POLE + PICTURE ->
          new SouthPolePicture(
              new Grid(new MapPoint(-9940, -13_500), 1, 1, 1440, 720), CraterField.catalogue());
      case SORTIE -> new SouthPole(List.of());
      case SORTIE + PICTURE -> new SouthPolePicture(SortieCraters.PICTURE, SortieCraters.all());
      default ->
          throw new IOException(
              "there is no such synthetic site; expected " + SOUTH_POLE + " or " + SORTIE);
    };
  }
}
