package org.shadownav.map.synthetic;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;

/** Opens the demo's terrain and its orbital picture. */
@Component
public final class SyntheticSource implements MapSource {
  private static final String SOUTH_POLE = "synthetic:south-pole";
  private static final String PICTURE = SOUTH_POLE + "-picture";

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
    if (location.equals(PICTURE)) {
      return new SouthPolePicture();
    }
    if (!location.equals(SOUTH_POLE)) {
      throw new IOException("there is no such synthetic site; expected " + SOUTH_POLE);
    }
    return new SouthPole();
  }
}
