package org.shadownav.ui.evaluation;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.UserPreferences;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.views.Actions;

/** The add-on that handles the commands which evaluate routes. */
public final class EvaluationCommands {
  @Inject
  public EvaluationCommands(
      PlannerModel planner,
      Actions actions,
      UserPreferences preferences,
      MApplication application,
      EModelService models) {
    EvaluationState results = planner.results();
    BooleanSupplier anyRoute = () -> !planner.document().mission().routes().isEmpty();
    actions.add(
        "evaluate",
        anyRoute,
        () -> {
          planner.routes().finishDrawing();
          results.evaluate();
        });
    actions.add("moreRuns", results::canAddRuns, results::addRuns);
    actions.add(
        "margins",
        anyRoute,
        () -> {
          planner.routes().finishDrawing();
          actions.show("margins");
          results.findMargins();
        });
    actions.add(
        "pin",
        results::canPin,
        () -> {
          results.pin();
          actions.show("pinned");
        });
    actions.add(
        "liveEstimate",
        () -> {
          boolean wanted = !planner.liveEstimate().isEnabled();
          planner.liveEstimate().setEnabled(wanted);
          preferences.keepEstimatesWhileEditing(wanted);
        });
    planner.liveEstimate().setEnabled(preferences.estimatesWhileEditing());
    models
        .findElements(
            application.getChildren().get(0).getMainMenu(),
            "liveEstimate",
            MMenuItem.class,
            List.of())
        .forEach(item -> item.setSelected(planner.liveEstimate().isEnabled()));
  }
}
