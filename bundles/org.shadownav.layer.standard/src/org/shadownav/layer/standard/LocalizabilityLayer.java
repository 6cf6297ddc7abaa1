package org.shadownav.layer.standard;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ColourRamp;
import org.shadownav.api.Grid;
import org.shadownav.api.LayerSite;
import org.shadownav.api.MapLayer;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.Localizability;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.HostedSite;
import org.shadownav.simulation.Scenario;

/** The position error that a rover can expect around each place, with the mission's aids. */
@Component(service = MapLayer.class)
public final class LocalizabilityLayer extends StandardLayer {
  public LocalizabilityLayer() {
    super("localizability", "Localizability", "m");
  }

  private static Scenario scenario(HostedSite site, Progress progress) {
    return Scenario.of(site.mission(), site.ground(), site.plugins(), progress);
  }

  @Override
  DoubleBinaryOperator values(HostedSite site, Grid cells, Progress progress) {
    return Localizability.of(scenario(site, progress), Bounds.of(cells), progress)::smoothAt;
  }

  @Override
  Optional<ColourRamp> colours(HostedSite site) {
    double limit = site.mission().get(SettingGroup.EVALUATION).get(EvaluationSettings.LIMIT);
    return classes(
        Palette.errorClasses(limit),
        Palette.errorLegend(limit).stream()
            .map(swatch -> new Palette.Swatch(OPAQUE | swatch.colour(), swatch.label()))
            .toList());
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public String caption(LayerSite site) {
    return Localizability.basis(scenario((HostedSite) site, Progress.SILENT));
  }
}
