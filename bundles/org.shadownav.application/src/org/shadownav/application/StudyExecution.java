package org.shadownav.application;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.text.Text;
import org.shadownav.report.html.StudyReport;
import org.shadownav.study.LocalStudyRunner;
import org.shadownav.study.RunJournal;
import org.shadownav.study.Study;
import org.shadownav.study.StudyTask;

/** Runs a study in a folder. Runs that the folder's journal holds already are not repeated. */
public record StudyExecution(OpenSite site, Study study, Path folder) {

  /** Drives the unfinished runs, here or on the monitor's cluster, and writes the report. */
  public StudyReport run(Consumer<String> notes, TaskMonitor monitor) {
    try (RunJournal journal = new RunJournal(folder);
        OutputFiles files = new OutputFiles(site.inputs())) {
      List<StudyTask> tasks = study.pending(journal);
      int all = study.tasks().size();
      if (tasks.size() < all) {
        notes.accept(
            (all - tasks.size())
                + " of "
                + all
                + " runs are finished already, in "
                + folder.resolve(RunJournal.NAME));
      }
      LocalStudyRunner runner =
          new LocalStudyRunner(
              variant -> study.variants().get(variant).mission(),
              site.plugins(),
              monitor.threads());
      StudyReport report =
          monitor.run(
              "Driving " + Text.count(tasks.size(), "run"),
              progress -> {
                monitor
                    .cluster()
                    .ifPresentOrElse(
                        cluster ->
                            ClusterWork.drive(cluster, site, study, tasks, progress, journal::add),
                        () -> runner.drive(tasks, progress, journal::add));
                return new StudyReport(study, study.cells(journal), site.terrain().isSynthetic());
              });
      report.addTo(files, folder);
      files.commit();
      return report;
    }
  }
}
