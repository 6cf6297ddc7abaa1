package org.shadownav.cli.operations;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.application.OpenSite;
import org.shadownav.application.replay.DriveReview;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.RouteOptions;
import org.shadownav.cli.options.RoverOptions;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.report.review.ReviewFacts;
import org.shadownav.report.route.TextTable;
import org.shadownav.simulation.operations.Advice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shadownav review}. */
@Command(
    name = "review",
    description =
        "Holds a drive so far against its route, evaluates the rest, and advises: go, get a fix, or"
            + " retreat.",
    footer = {"%nExample:", "  shadownav review sortie.json --log drive.jsonl --out out"})
public final class ReviewCommand extends Subcommand {
  @Option(
      names = "--log",
      required = true,
      paramLabel = "FILE",
      order = 0,
      description = "A drive log, which may still be being written.")
  private Path log = Path.of("");

  @Mixin private RouteOptions routes = new RouteOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 10,
      description = "Where the review goes (default: shadownav-out).")
  private Path out = Path.of("shadownav-out");

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 11,
      description = "Drives of the remaining route (default: up to 100, fewer if it is long).")
  private Optional<String> runs = Optional.empty();

  @Mixin private RoverOptions rover = new RoverOptions();

  @Override
  protected void run(Main main) {
    OutputFiles.requireFolder(out);
    DriveReview review =
        new DriveReview(
            log,
            runs.map(
                given -> InputException.at("--runs", () -> EvaluationSettings.RUNS.parse(given))),
            0);
    routes.open(
        main,
        "review",
        mission -> rover.applyTo(mission, main, main.plugins()),
        site -> review(main, site, review));
  }

  private void review(Main main, OpenSite site, DriveReview review) {
    DriveReview.Result result =
        review.run(rover.schedule(site), Optional.empty(), new TerminalMonitor(main));
    main.note(result.notes());
    result.warnings().forEach(warning -> Terminal.warn(log + ": " + warning));
    Advice advice = result.review().advice();
    TextTable facts = ReviewFacts.table(result.review());
    main.print(
        review.write(site, result, out),
        advice.action().label()
            + ". "
            + advice.reason()
            + "\n\n"
            + Terminal.table(
                Stream.concat(Stream.of(facts.titles()), facts.texts().stream()).toList())
            + "\n"
            + result.review().rest().orElse(result.review().plan()).briefCaveat()
            + "\n\nReview: "
            + out.resolve(DriveReview.PAGE)
            + "\n");
  }
}
