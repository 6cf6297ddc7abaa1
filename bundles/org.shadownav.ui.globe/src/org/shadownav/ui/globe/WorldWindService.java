package org.shadownav.ui.globe;

import org.osgi.service.component.annotations.Component;
import org.shadownav.ui.map.GlobeService;
import org.shadownav.ui.map.MapSurface;

/** Offers the globe. WorldWind and OpenGL are loaded only when it is opened. */
@Component
public final class WorldWindService implements GlobeService {
  @Override
  public MapSurface open(Runnable requestRedraw) {
    try {
      return new GlobeSurface(requestRedraw);
    } catch (UnsatisfiedLinkError e) {
      throw new IllegalStateException("the globe's native libraries cannot be loaded", e);
    }
  }
}
