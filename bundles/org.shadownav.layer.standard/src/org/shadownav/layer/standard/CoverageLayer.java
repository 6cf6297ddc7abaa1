package org.shadownav.layer.standard;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.Grid;
import org.shadownav.api.MapLayer;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.report.figure.CraterPicture;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.HostedSite;

/** The smallest crater that the site's pictures would show. */
@Component(service = MapLayer.class)
public final class CoverageLayer extends StandardLayer {
  /** Metres: what stands for a place where they show none. */
  private static final double BLIND = 1000;

  public CoverageLayer() {
    super("coverage", "Smallest visible crater", "m");
  }

  @Override
  DoubleBinaryOperator values(HostedSite site, Grid cells, Progress progress) {
    ImagedMap map =
        site.ground().surveyed(site.mission(), site.plugins(), progress).pictures().map();
    return (x, y) -> Math.min(BLIND, map.smallestVisible(new MapPoint(x, y)));
  }

  @Override
  Optional<ColourRamp> colours(HostedSite site) {
    return classes(
        List.of(5.0, 10.0, 20.0, BLIND - 1),
        List.of(
            new Palette.Swatch(0xff2c7bb6, "≤ 5 m"),
            new Palette.Swatch(0xffabd9e9, "≤ 10 m"),
            new Palette.Swatch(0xffffffbf, "≤ 20 m"),
            new Palette.Swatch(0xfffdae61, "more"),
            new Palette.Swatch(OPAQUE | CraterPicture.BLIND, "blind")));
  }

  @Override
  public boolean isSlow() {
    return true;
  }
}
