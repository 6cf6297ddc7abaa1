package org.shadownav.ui;

import java.nio.file.Path;
import java.util.List;
import org.shadownav.application.craters.SitePictureReview;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.ui.model.PlannerModel;

/** Takes the files that are dropped on the window for what their content shows them to be. */
record DroppedFiles(PlannerModel planner, Dialogs dialogs, MissionFiles missions) {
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
      return SitePictureReview.isPicture(file, planner.plugins())
          ? () -> new PictureActions(planner, dialogs).add(file)
          : () -> missions.newFromDem(file);
    }
    if (file.toString().endsWith(".jsonl")) {
      return () -> planner.openLog(file);
    }
    if (Encoding.head(file, 1 << 12).stripLeading().startsWith("{")
        && LocatedJson.read(file).find("format").isPresent()) {
      return () -> missions.open(file);
    }
    return CraterFile.isOne(file)
        ? () -> new SiteFiles(planner, dialogs).useCraters(file)
        : () -> new VectorImports(planner, dialogs).routes(file);
  }
}
