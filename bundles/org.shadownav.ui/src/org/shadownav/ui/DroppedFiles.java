package org.shadownav.ui;

import java.nio.file.Path;
import java.util.List;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Dialogs;

/** Takes the files that are dropped on the window for what their content shows them to be. */
record DroppedFiles(PlannerModel planner, Dialogs dialogs, MissionFiles missions, Actions actions) {
  void open(List<Path> files) {
    for (Path file : files) {
      planner
          .background()
          .run("The file could not be opened", () -> actionFor(file), Runnable::run);
    }
  }

  /** Off the UI thread: gives what is to be done on it. */
  private Runnable actionFor(Path file) {
    if (planner.plugins().mapSourceFor(file.toString()).isPresent()) {
      return () -> raster(file);
    }
    if (file.toString().endsWith(".jsonl")) {
      return () -> planner.openLog(file, dialogs::warn);
    }
    if (Encoding.head(file, 1 << 12).stripLeading().startsWith("{")
        && LocatedJson.read(file).find("format").isPresent()) {
      return () -> missions.open(file);
    }
    return CraterFile.isOne(file)
        ? () -> new SiteFiles(planner, dialogs).useCraters(file)
        : () -> new VectorImports(planner, dialogs).routes(file);
  }

  /** Its values cannot tell a map of temperatures from a DEM or a picture. */
  private void raster(Path file) {
    switch (dialogs.choose(
        "Open Raster",
        "What is " + file.getFileName() + "?",
        "A &Layer",
        "An Orbital &Picture",
        "The &DEM of a New Mission",
        "Cancel")) {
      case 0 -> new LayerFiles(planner, dialogs).add(file, () -> actions.show("layers"));
      case 1 -> new PictureActions(planner, dialogs).add(file);
      case 2 -> missions.newFromDem(file);
      default -> planner.say("");
    }
  }
}
