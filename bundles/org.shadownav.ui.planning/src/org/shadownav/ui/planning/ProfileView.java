package org.shadownav.ui.planning;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.mission.layers.SiteLayer;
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
import org.shadownav.simulation.HostedSite;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.ChartCanvas;
import org.shadownav.ui.views.Widgets;

/**
 * The selected route's length, heights and slopes, and the mission's layers along it. It follows a
 * drag.
 */
public final class ProfileView {
  private static final String JOB = "Profiling the layers";
  private static final int MOST_SAMPLES = 2500;

  private final PlannerModel planner;
  private List<Object> sampledFor = List.of();
  private ElevationProfile profile = new ElevationProfile(List.of());
  private List<Object> layersFor = List.of();
  private List<Chart.Lane> layers = List.of();

  @Inject
  public ProfileView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    ChartCanvas canvas =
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
    Widgets.follow(
        canvas.control(), planner, () -> profileLayers(canvas), Change.MISSION, Change.SELECTION);
  }

  /** In the background, since a layer may be slow. One that fails says so in the list of layers. */
  private void profileLayers(ChartCanvas canvas) {
    HostedSite now = planner.layers().site();
    HostedSite site = HostedSite.of(now.mission(), now.ground(), now.plugins());
    Optional<Route> route =
        planner
            .document()
            .route()
            .filter(own -> own.length() > 0 && !site.mission().site().layers().isEmpty());
    List<Object> subject =
        List.of(
            route,
            site.ground(),
            site.mission().site().layers(),
            site.mission().settings(),
            site.plugins().all());
    int colour = Palette.route(planner.document().selection().route());
    if (!subject.equals(layersFor)) {
      layersFor = subject;
      layers = List.of();
      planner.jobs().cancel(JOB);
      route.ifPresent(
          own ->
              planner
                  .jobs()
                  .start(
                      JOB,
                      "The layers could not be profiled",
                      job ->
                          site.mission().site().layers().stream()
                              .flatMap(layer -> lane(layer, site, own, colour, job).stream())
                              .toList(),
                      lanes -> {
                        layers = lanes;
                        canvas.redraw();
                      }));
    }
  }

  private static Optional<Chart.Lane> lane(
      SiteLayer layer, HostedSite site, Route route, int colour, Progress progress) {
    try {
      return Optional.of(
          GroundCharts.layer(
              site.ground().layers().open(layer, site, progress),
              new Course(route, site.projection()),
              colour));
    } catch (InputException e) {
      return Optional.empty();
    }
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
    List<Chart.Lane> lanes =
        new ArrayList<>(
            List.of(
                GroundCharts.heights(
                    Point.of(samples, Sample::distance, Sample::height),
                    Palette.route(planner.document().selection().route()),
                    dark),
                GroundCharts.slopes(
                    Point.of(samples, Sample::distance, Sample::slope), limit, dark)));
    lanes.addAll(layers);
    return Chart.of(Axis.distance(route.length()), lanes.toArray(Chart.Lane[]::new))
        .noting(words, !whole || profile.maxSlope() > limit);
  }
}
