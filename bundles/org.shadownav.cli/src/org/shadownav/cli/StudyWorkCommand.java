package org.shadownav.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.shadownav.base.Progress;
import org.shadownav.plugins.PluginSet;
import org.shadownav.study.Journal;
import org.shadownav.study.Parcel;
import org.shadownav.study.Runner;
import org.shadownav.study.Task;
import picocli.CommandLine.Command;

/**
 * What a Spark executor runs, in a {@link Parcel}: it reads tasks, and writes the journal's lines.
 */
@Command(name = "internal-study-work", hidden = true)
final class StudyWorkCommand extends Subcommand {
  @Override
  void run(Main main) {
    // An executor that is killed cannot stop us.
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    PluginSet plugins = main.plugins();
    Parcel parcel = new Parcel(Path.of("").toAbsolutePath());
    List<Task> tasks =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
            .lines()
            .map(Task::parse)
            .toList();
    new Runner(variant -> parcel.mission(variant, plugins), plugins, main.threads())
        .drive(
            tasks,
            Progress.SILENT,
            (task, totals) -> Terminal.OUT.print(Journal.entry(task, totals)));
    Terminal.OUT.flush();
  }
}
