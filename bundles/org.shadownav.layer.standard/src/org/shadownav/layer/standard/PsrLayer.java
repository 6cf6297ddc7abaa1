package org.shadownav.layer.standard;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.Grid;
import org.shadownav.api.MapLayer;
import org.shadownav.base.Progress;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.HostedSite;

/** 1 where the ground is never sunlit, and else 0. */
@Component(service = MapLayer.class)
public final class PsrLayer extends LightLayer {
  public PsrLayer() {
    super("psr", "PSRs", "");
  }

  @Override
  DoubleBinaryOperator values(HostedSite site, Grid cells, Progress progress) {
    return maps(site, cells, progress).psr()::at;
  }

  @Override
  Optional<ColourRamp> colours(HostedSite site) {
    return classes(
        List.of(0.5),
        List.of(
            new Palette.Swatch(0, ""), new Palette.Swatch(OPAQUE | Palette.PSR, "Never sunlit")));
  }
}
