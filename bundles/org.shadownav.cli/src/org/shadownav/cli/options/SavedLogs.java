package org.shadownav.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.text.Text;
import org.shadownav.report.Report;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;

/** The runs that the user asked to keep as drive logs. */
final class SavedLogs {
  private static final int LONGEST_NAME = 40;

  private final List<String> wanted;
  private final int runs;

  /** Checks the choice before any driving is done. */
  SavedLogs(List<String> wanted, int runs) {
    this.wanted = List.copyOf(wanted);
    this.runs = runs;
    for (String run : wanted) {
      if (!run.matches("median|worst|all")
          && !(run.matches("[1-9]\\d{0,8}") && Integer.parseInt(run) <= runs)) {
        throw new InputException(
            "--save-log is "
                + Text.quote(run)
                + "; expected median, worst, all, or a run from 1 to "
                + runs);
      }
    }
  }

  void addTo(OutputFiles files, Path folder, Evaluation evaluation) {
    for (int i = 0; i < evaluation.routes().size(); i++) {
      RouteResult route = evaluation.routes().get(i);
      String name = route.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
      name =
          (i + 1 + "-" + name.substring(0, Math.min(LONGEST_NAME, name.length())) + "-run-")
              .replaceAll("-+", "-");
      for (int run :
          wanted.stream().flatMapToInt(choice -> numbers(choice, route)).distinct().toArray()) {
        Report.addLog(route.replay(run, 0), files, folder.resolve(name + run));
      }
    }
  }

  private IntStream numbers(String choice, RouteResult route) {
    return switch (choice) {
      case "median" -> IntStream.of(route.medianRun());
      case "worst" -> IntStream.of(route.worstRun());
      case "all" -> IntStream.rangeClosed(1, runs);
      default -> IntStream.of(Integer.parseInt(choice));
    };
  }
}
