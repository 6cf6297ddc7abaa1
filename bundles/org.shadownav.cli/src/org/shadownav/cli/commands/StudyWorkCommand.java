package org.shadownav.cli.commands;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.shadownav.base.Progress;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.plugins.PluginSet;
import org.shadownav.study.JobPackage;
import org.shadownav.study.LocalStudyRunner;
import org.shadownav.study.RunJournal;
import org.shadownav.study.StudyTask;
import picocli.CommandLine.Command;

/**
 * What a Spark executor runs, in a {@link JobPackage}: it reads tasks, and writes the journal's
 * lines.
 */
@Command(name = "internal-study-work", hidden = true)
public final class StudyWorkCommand extends Subcommand {
  @Override
  protected void run(Main main) {
    // An executor that is killed cannot stop us.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    PluginSet plugins = main.plugins();
    JobPackage jobPackage = new JobPackage(Path.of("").toAbsolutePath());
    List<StudyTask> tasks =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
            .lines()
            .map(StudyTask::parse)
            .toList();
    new LocalStudyRunner(variant -> jobPackage.mission(variant, plugins), plugins, main.threads())
        .drive(
            tasks,
            Progress.SILENT,
            (task, totals) -> Terminal.OUT.print(RunJournal.entry(task, totals)));
    Terminal.OUT.flush();
  }
}
