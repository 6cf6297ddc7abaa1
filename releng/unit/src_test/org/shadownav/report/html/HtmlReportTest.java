package org.shadownav.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.Crater;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.report.sheet.OperatorSheet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.TestSite;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.Evaluator;

class HtmlReportTest {
  /** A report names the source of its terrain. */
  private record Named(String id, String label) implements MapSource {
    @Override
    public boolean accepts(String location) {
      return false;
    }

    @Override
    public ElevationModel open(String location, Settings settings) {
      throw new UnsupportedOperationException();
    }
  }

  private static String page(Route route, List<Crater> craters) {
    Scenario bare =
        TestSite.scenario(
            TestSite.mission(route)
                .with(SettingGroup.EVALUATION, "runs", 2)
                .with(SettingGroup.EVALUATION, "filter", "odometry")
                .with(SettingGroup.LANDMARKS, "extracted", false),
            (x, y) -> Math.max(0, x - 300),
            craters);
    InstalledPlugin<MapSource> source =
        new InstalledPlugin<>(
            "map", new Named("ramp", "Ramp"), TestSite.PLUGINS.all().get(0).revision());
    Scenario scenario =
        Scenario.of(
            bare.mission(),
            new LoadedSite(bare.ground().landscape(), bare.ground().catalogue(), source),
            TestSite.PLUGINS,
            Progress.SILENT);
    Evaluation evaluation = Evaluator.evaluate(scenario, 1, Progress.SILENT);
    return HtmlReport.text(
        evaluation,
        new Provenance(List.of(), Map.of(), Map.of(), Map.of()),
        List.of("a.csv: <read>"),
        List.of(OperatorSheet.of(scenario, evaluation.routes().get(0))));
  }

  @Test
  void gradesAreInWordsAndNotesStayText() {
    assertThat(page(TestSite.route("Up", 250, 100, 350, 100), List.of()))
        .contains(">▲ Too steep<", "a.csv: &lt;read&gt;")
        .doesNotContain(">TOO_STEEP<");
  }

  @Test
  void aSheetWithTooManyLegsOrCratersSaysWhereTheRestAre() {
    double[] corners =
        IntStream.range(0, 311)
            .mapToObj(i -> DoubleStream.of(100, i == 0 ? 50 : 100 + 0.5 * i))
            .flatMapToDouble(point -> point)
            .toArray();
    List<Crater> craters =
        IntStream.range(0, 8)
            .mapToObj(i -> new Crater(new MapPoint(108, 68 + 4 * i), 2 + 0.1 * i))
            .toList();
    assertThat(page(TestSite.route("Many legs", corners), craters))
        .contains(
            "The other 10 legs are in report-legs.csv",
            "and 2 narrower, in report-legs.csv",
            "<b>300</b>")
        .doesNotContain("<b>301</b>");
  }
}
