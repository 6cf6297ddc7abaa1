package org.shadownav.layer.standard;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.Grid;
import org.shadownav.api.MapLayer;
import org.shadownav.base.Progress;
import org.shadownav.simulation.HostedSite;

/** The DEM's heights. */
@Component(service = MapLayer.class)
public final class ElevationLayer extends StandardLayer {
  public ElevationLayer() {
    super("elevation", "Elevation", "m");
  }

  @Override
  DoubleBinaryOperator values(HostedSite site, Grid cells, Progress progress) {
    return (x, y) -> site.ground().terrain().overview(x, y, cells.cellWidth());
  }

  @Override
  Optional<ColourRamp> colours(HostedSite site) {
    return Optional.empty();
  }
}
