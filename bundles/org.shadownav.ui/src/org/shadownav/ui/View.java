package org.shadownav.ui;

import java.util.Locale;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.shadownav.ui.views.CameraView;
import org.shadownav.ui.views.ComparisonView;
import org.shadownav.ui.views.LayersView;
import org.shadownav.ui.views.MapView;
import org.shadownav.ui.views.MissionView;
import org.shadownav.ui.views.PinnedView;
import org.shadownav.ui.views.PluginsView;
import org.shadownav.ui.views.WeakStretchView;
import org.shadownav.ui.views.charts.CalibrationView;
import org.shadownav.ui.views.charts.CratersView;
import org.shadownav.ui.views.charts.ErrorView;
import org.shadownav.ui.views.charts.FilterComparisonView;
import org.shadownav.ui.views.charts.MarginsView;
import org.shadownav.ui.views.charts.PowerView;
import org.shadownav.ui.views.charts.ProfileView;
import org.shadownav.ui.views.charts.ReviewView;
import org.shadownav.ui.views.charts.TimelineView;
import org.shadownav.ui.views.properties.PropertiesView;
import org.shadownav.ui.views.properties.StationsView;

/** The views that the window has. */
enum View {
  MISSION("Mission", MissionView.class),
  LAYERS("Layers", LayersView.class),
  MAP("Map", MapView.class),
  PROPERTIES("Properties", PropertiesView.class),
  CAMERA("Camera", CameraView.class),
  CRATERS("Craters", CratersView.class),
  COMPARISON("Comparison", ComparisonView.class),
  STATIONS("Stations", StationsView.class),
  TIMELINE("Timeline", TimelineView.class),
  WEAK("Weak Stretches", WeakStretchView.class),
  MARGINS("Margins", MarginsView.class),
  PINNED("Pinned", PinnedView.class),
  PROFILE("Profile", ProfileView.class),
  ERROR("Error", ErrorView.class),
  POWER("Power", PowerView.class),
  CALIBRATION("Calibration", CalibrationView.class),
  FILTERS("Filters", FilterComparisonView.class),
  REVIEW("Review", ReviewView.class),
  PLUGINS("Plug-ins", PluginsView.class);

  private final String label;
  private final Class<?> type;

  View(String label, Class<?> type) {
    this.label = label;
    this.type = type;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  MPart part(EModelService models) {
    MPart part = models.createModelElement(MPart.class);
    part.setElementId(id());
    part.setLabel(label);
    part.setIconURI("platform:/plugin/org.shadownav.ui/icons/view-" + id() + ".svg");
    part.setContributionURI("bundleclass://org.shadownav.ui/" + type.getName());
    part.setCloseable(this != MAP);
    return part;
  }
}
