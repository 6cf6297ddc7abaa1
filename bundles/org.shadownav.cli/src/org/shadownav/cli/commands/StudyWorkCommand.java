package org.shadownav.cli.commands;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.shadownav.application.ClusterWork;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.plugins.PluginSet;
import org.shadownav.study.JobPackage;
import picocli.CommandLine.Command;

/**
 * What a Spark executor runs, in a {@link JobPackage}: it reads numbered tasks, and writes each
 * answer after its number.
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
    List<String[]> tasks =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
            .lines()
            .map(line -> line.split(" ", 2))
            .toList();
    List<String> answers =
        ClusterWork.answer(
            jobPackage, tasks.stream().map(task -> task[1]).toList(), plugins, main.threads());
    for (int i = 0; i < tasks.size(); i++) {
      Terminal.OUT.print(tasks.get(i)[0] + " " + answers.get(i) + "\n");
    }
    Terminal.OUT.flush();
  }
}
