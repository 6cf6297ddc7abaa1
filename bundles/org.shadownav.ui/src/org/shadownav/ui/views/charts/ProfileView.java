package org.shadownav.ui.views.charts;

import jakarta.inject.Inject;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.figure.Palette;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.views.Widgets;

/** The selected route's length, heights and slopes. It follows a drag. */
public final class ProfileView extends ChartView {
  private static final int MOST_SAMPLES = 2500;

  private List<Object> sampledFor = List.of();
  private ElevationProfile profile = new ElevationProfile(List.of());

  @Inject
  public ProfileView(Composite parent, PlannerModel planner) {
    super(parent, planner);
  }

  @Override
  double length() {
    return planner.document().route().map(Route::length).orElse(0.0);
  }

  @Override
  void paint(GC gc, int width, int height, int line) {
    if (length() == 0) {
      gc.drawString("Select or draw a route to see its heights and slopes.", 8, 8, true);
      return;
    }
    try {
      sample();
    } catch (InputException e) {
      gc.drawString(String.valueOf(e.getMessage()), 8, 8, true);
      return;
    }
    double limit =
        planner.document().mission().get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE);
    DoubleSummaryStatistics heights =
        profile.samples().stream()
            .mapToDouble(ElevationProfile.Sample::height)
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean whole = heights.getCount() == profile.samples().size();
    gc.setForeground(
        Widgets.colour(whole && profile.maxSlope() <= limit ? 0x1c2430 : Widgets.ALERT));
    gc.drawString(
        planner.document().route().orElseThrow().name()
            + ": "
            + Text.distance(length())
            + (whole
                ? Text.format(", climb %.0f m, steepest %.1f°", profile.climb(), profile.maxSlope())
                : ", partly on unknown ground"),
        8,
        2,
        true);
    if (!Double.isNaN(profile.maxSlope())) {
      plots(gc, width, height, line, heights, limit);
    }
  }

  private void plots(
      GC gc, int width, int height, int line, DoubleSummaryStatistics heights, double limit) {
    double margin = 1 + 0.15 * (heights.getMax() - heights.getMin());
    Plot upper =
        new Plot(
            gc,
            width,
            line + 8,
            height / 2 - 4,
            length(),
            heights.getMin() - margin,
            heights.getMax() + 2.5 * margin);
    upper.title("Height (m)");
    upper.line(
        profile.samples(),
        ElevationProfile.Sample::distance,
        ElevationProfile.Sample::height,
        Palette.route(planner.document().selection().route()),
        2,
        SWT.LINE_SOLID);
    Plot lower =
        new Plot(
            gc,
            width,
            height / 2 + 4,
            height - line - 4,
            length(),
            0,
            1.35 * Math.max(limit, profile.maxSlope()));
    lower.title("Slope (°)");
    lower.limit(limit, "limit " + Text.plain(limit) + "°");
    lower.line(
        profile.samples(),
        ElevationProfile.Sample::distance,
        ElevationProfile.Sample::slope,
        0x39424e,
        1,
        SWT.LINE_SOLID);
    lower.distances();
    planner
        .document()
        .route()
        .flatMap(planner.results()::of)
        .ifPresent(route -> List.of(upper, lower).forEach(plot -> plot.darken(route.timeline())));
    planner
        .playback()
        .distance()
        .ifPresent(distance -> List.of(upper, lower).forEach(plot -> plot.cursor(distance)));
  }

  private void sample() {
    Route route = planner.document().route().orElseThrow();
    Terrain terrain = planner.document().terrain();
    if (!sampledFor.equals(List.of(route, terrain))) {
      profile = ElevationProfile.of(new Course(route, terrain.projection()), terrain, MOST_SAMPLES);
      sampledFor = List.of(route, terrain);
    }
  }
}
