package org.shadownav.layer.standard;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.Grid;
import org.shadownav.api.LayerSite;
import org.shadownav.api.MapLayer;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Times;
import org.shadownav.simulation.HostedSite;
import org.shadownav.terrain.Raster;

/** The share of the Sun's disc that is hidden at one time. */
@Component(service = MapLayer.class)
public final class ShadowLayer extends LightLayer {
  private static final int SHADOW = 0x05070d;

  public ShadowLayer() {
    super("shadows", "Shadows", "%");
  }

  @Override
  DoubleBinaryOperator values(HostedSite site, Grid cells, Progress progress) {
    Raster sun = light(site, cells).sunAt(site.time());
    return (x, y) -> 100 * (1 - sun.at(x, y));
  }

  @Override
  Optional<ColourRamp> colours(HostedSite site) {
    return Optional.of(
        new ColourRamp(
            List.of(
                new ColourRamp.Stop(0, SHADOW, ""),
                new ColourRamp.Stop(100, OPAQUE | SHADOW, "No Sun now"))));
  }

  @Override
  public boolean changesWithTime() {
    return true;
  }

  @Override
  public String caption(LayerSite site) {
    return "Shadows at " + Times.text(site.time());
  }
}
