package org.shadownav.application.craters;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.extraction.InjectedCraterDem;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.figure.CraterPicture;
import org.shadownav.terrain.Terrain;

/**
 * The craters that a DEM resolves.
 *
 * @param smallest metres across the smallest that could be found
 */
public record DemCraterExtraction(List<Crater> craters, double smallest) {
  private static final int TRIALS = 5;
  private static final int CRATERS_IN_A_TRIAL = 20;

  /** How well the search finds synthetic craters that were dug into the DEM. Errors are shares. */
  public record Check(
      int injected, double recall, double precision, double diameterError, double depthError) {}

  /** Searches, and writes the craters as CSV, and a picture of them if one is named. */
  public static DemCraterExtraction write(
      OpenSite site, Path out, Optional<Path> picture, TaskMonitor monitor) {
    Terrain terrain = site.terrain();
    DemCraterSearch search = new DemCraterSearch(terrain);
    try (OutputFiles files = new OutputFiles(site.inputs())) {
      List<Crater> craters = monitor.run("Searching", search::all);
      files.add(out, CraterFile.text(craters, terrain.projection()));
      picture.ifPresent(file -> files.add(file, CraterPicture.of(terrain, craters)));
      files.commit();
      return new DemCraterExtraction(craters, search.smallest());
    }
  }

  /** Digs synthetic fresh craters into copies of the DEM, and searches those. */
  public Check check(OpenSite site) {
    long seed = site.mission().get(SettingGroup.EVALUATION).get(EvaluationSettings.SEED);
    List<InjectedCraterDem.Score> scores =
        IntStream.range(0, TRIALS)
            .mapToObj(
                i ->
                    InjectedCraterDem.score(
                        site.terrain(), craters, CRATERS_IN_A_TRIAL, Seeds.of(seed, i)))
            .toList();
    int injected = scores.stream().mapToInt(InjectedCraterDem.Score::planted).sum();
    double found = scores.stream().mapToInt(InjectedCraterDem.Score::found).sum();
    return new Check(
        injected,
        found / injected,
        found / (found + scores.stream().mapToInt(InjectedCraterDem.Score::invented).sum()),
        SampleMean.of(scores, InjectedCraterDem.Score::diameterError).value(),
        SampleMean.of(scores, InjectedCraterDem.Score::depthError).value());
  }
}
