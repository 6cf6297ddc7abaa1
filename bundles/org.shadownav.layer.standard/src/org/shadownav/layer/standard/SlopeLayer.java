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
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.HostedSite;
import org.shadownav.terrain.Relief;
import org.shadownav.terrain.Terrain;

/** The steepest slope at each place, coloured by the rover's limit. */
@Component(service = MapLayer.class)
public final class SlopeLayer extends StandardLayer {
  public SlopeLayer() {
    super("slope", "Slope", "°");
  }

  @Override
  DoubleBinaryOperator values(HostedSite site, Grid cells, Progress progress) {
    Terrain terrain = site.ground().terrain();
    if (cells.cellWidth() <= terrain.resolution()) {
      return (x, y) -> terrain.slope(new MapPoint(x, y));
    }
    return (x, y) -> {
      Relief relief = Relief.at(terrain, x, y, cells.cellWidth());
      return relief.isKnown() ? Math.toDegrees(Math.atan(relief.gradient())) : Double.NaN;
    };
  }

  @Override
  Optional<ColourRamp> colours(HostedSite site) {
    double limit = site.mission().get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE);
    return classes(
        List.of(0.5 * limit, 0.75 * limit, limit),
        List.of(
            new Palette.Swatch(0, ""),
            new Palette.Swatch(0x80c9b8e8, "> " + Text.plain(0.5 * limit, 1) + "°"),
            new Palette.Swatch(0xc09672d0, "> " + Text.plain(0.75 * limit, 1) + "°"),
            new Palette.Swatch(0xff7a0fb0, "> " + Text.plain(limit, 1) + "° (limit)")));
  }
}
