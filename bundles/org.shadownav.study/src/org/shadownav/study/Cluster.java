package org.shadownav.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.plugins.PluginSet;

/**
 * The Spark driver that started this process, and that does jobs for it.
 *
 * <p>A request is a line that begins with {@link #REQUEST}, and goes on with the most tasks in a
 * batch, a space and the folder of a {@link JobPackage}. The driver replies with a line for each
 * task, in any order: its number, a space and its answer. A line that begins with {@link #FAILURE}
 * ends the job with a cause.
 *
 * @param scratch a folder for the packages, which the driver removes
 * @param pluginFiles the files of those plug-ins that are the user's
 */
public record Cluster(
    Path scratch,
    PluginSet plugins,
    List<Path> pluginFiles,
    PrintWriter requests,
    InputStream replies) {
  /** The environment variable in which the driver names the scratch folder. */
  public static final String VARIABLE = "SHADOWNAV_INTERNAL_CLUSTER";

  /** No other output of the product has this character. */
  private static final char REQUEST = 1;

  private static final String FAILURE = "!";

  /** Has the tasks done, and gives each answer with its task's index as it comes. */
  public void run(
      ClusterJob job,
      JobPackage.Contents contents,
      List<String> tasks,
      Progress progress,
      ObjIntConsumer<String> answered) {
    if (tasks.isEmpty()) {
      return;
    }
    try {
      Path folder = Files.createTempDirectory(scratch, "job");
      new JobPackage(folder).pack(job, contents, tasks, plugins, pluginFiles);
      requests.println(Text.format("%c%d %s", REQUEST, job.mostInABatch(), folder));
      requests.flush();
      // Nothing follows the last answer until the next request, so this reads no more than its own.
      BufferedReader lines =
          new BufferedReader(new InputStreamReader(replies, StandardCharsets.UTF_8));
      for (int done = 1; done <= tasks.size(); done++) {
        String line =
            Objects.requireNonNullElse(lines.readLine(), FAILURE + "the Spark driver has gone");
        if (line.startsWith(FAILURE)) {
          throw new InputException(
              "the cluster stopped"
                  + (job == ClusterJob.MARGINS
                      ? ""
                      : "; the finished work is kept, so run the command again to resume")
                  + ". The cause: "
                  + line.substring(1));
        }
        String[] parts = line.split(" ", 2);
        answered.accept(parts[1], Integer.parseInt(parts[0]));
        progress.reached((double) done / tasks.size());
      }
    } catch (IOException e) {
      throw InputException.of(scratch, e);
    }
  }
}
