package org.shadownav.ui.views.charts;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.ElevationProfile.Sample;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.chart.Axis;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.Mark;
import org.shadownav.report.chart.Point;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.GroundCharts;
import org.shadownav.report.route.PowerCharts;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.PlannerModel;

/** The selected route's length, heights and slopes. It follows a drag. */
public final class ProfileView {
  private static final int MOST_SAMPLES = 2500;

  private final PlannerModel planner;
  private List<Object> sampledFor = List.of();
  private ElevationProfile profile = new ElevationProfile(List.of());

  @Inject
  public ProfileView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    ChartCanvas.alongRoute(
        parent,
        planner,
        () ->
            planner
                .document()
                .route()
                .filter(route -> route.length() > 0)
                .map(this::chart)
                .orElse(Chart.saying("Select or draw a route to see its heights and slopes.")));
  }

  private Chart chart(Route route) {
    Terrain terrain = planner.document().terrain();
    try {
      if (!sampledFor.equals(List.of(route, terrain))) {
        profile =
            ElevationProfile.of(new Course(route, terrain.projection()), terrain, MOST_SAMPLES);
        sampledFor = List.of(route, terrain);
      }
    } catch (InputException e) {
      return Chart.saying(String.valueOf(e.getMessage()));
    }
    double limit =
        planner.document().mission().get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE);
    List<Sample> samples = profile.samples();
    boolean whole = samples.stream().allMatch(sample -> Double.isFinite(sample.height()));
    String words =
        route.name()
            + ": "
            + Text.distance(route.length())
            + (whole
                ? Text.format(", climb %.0f m, steepest %.1f°", profile.climb(), profile.maxSlope())
                : ", partly on unknown ground");
    if (Double.isNaN(profile.maxSlope())) {
      return Chart.saying(words);
    }
    List<Mark> dark =
        planner
            .results()
            .of(route)
            .map(result -> PowerCharts.darkness(result.timeline()))
            .orElse(List.of());
    return Chart.of(
            Axis.distance(route.length()),
            GroundCharts.heights(
                Point.of(samples, Sample::distance, Sample::height),
                Palette.route(planner.document().selection().route()),
                dark),
            GroundCharts.slopes(Point.of(samples, Sample::distance, Sample::slope), limit, dark))
        .noting(words, !whole || profile.maxSlope() > limit);
  }
}
