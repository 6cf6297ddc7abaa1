package org.shadownav.layer.standard;

import java.util.function.DoubleBinaryOperator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.Grid;
import org.shadownav.api.MapLayer;
import org.shadownav.base.Progress;
import org.shadownav.simulation.HostedSite;

/** The share of the time for which the ground is sunlit. */
@Component(service = MapLayer.class)
public final class SunlightLayer extends LightLayer {
  public SunlightLayer() {
    super("sunlight", "Sunlight", "%");
  }

  @Override
  DoubleBinaryOperator values(HostedSite site, Grid cells, Progress progress) {
    return percent(maps(site, cells, progress).sunlit());
  }
}
