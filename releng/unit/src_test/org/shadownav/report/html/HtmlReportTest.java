package org.shadownav.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.report.sheet.OperatorSheet;
import org.shadownav.report.sheet.SegmentTable;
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

  private static Evaluation evaluate(Route route) {
    Scenario bare =
        TestSite.scenario(
            TestSite.mission(route)
                .with(SettingGroup.EVALUATION, "runs", 2)
                .with(SettingGroup.EVALUATION, "filter", "odometry")
                .with(SettingGroup.LANDMARKS, "extracted", false),
            (x, y) -> Math.max(0, x - 300),
            List.of());
    InstalledPlugin<MapSource> source =
        new InstalledPlugin<>(
            "map", new Named("ramp", "Ramp"), TestSite.PLUGINS.all().get(0).revision());
    Scenario scenario =
        Scenario.of(
            bare.mission(),
            new LoadedSite(bare.ground().landscape(), bare.ground().catalogue(), source),
            TestSite.PLUGINS,
            Progress.SILENT);
    return Evaluator.evaluate(scenario, 1, Progress.SILENT);
  }

  private static String page(Route route) {
    return HtmlReport.text(
        evaluate(route),
        new Provenance(List.of(), Map.of(), Map.of(), Map.of()),
        List.of("a.csv: <read>"));
  }

  private static String handover(Route route) {
    Evaluation evaluation = evaluate(route);
    return Handover.text(
        evaluation,
        List.of(
            SegmentTable.of(
                evaluation.scenario(),
                OperatorSheet.of(evaluation.scenario(), evaluation.routes().get(0)))));
  }

  @Test
  void gradesAreInWordsAndNotesStayText() {
    assertThat(page(TestSite.route("Up", 250, 100, 350, 100)))
        .contains(">▲ Too steep<", "a.csv: &lt;read&gt;")
        .doesNotContain(">TOO_STEEP<");
  }

  @Test
  void aStationsWordsStayTextOnBothPages() {
    Route route =
        TestSite.route("r", 0, 100, 50, 100, 100, 100)
            .with(new Station(1, "<i>A").withActivity("<u>dig").withDwell(5));
    assertThat(List.of(page(route), handover(route)))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("&lt;i&gt;A", "&lt;u&gt;dig")
                    .doesNotContain("<i>A", "<u>"));
  }

  @Test
  void aPageWithTooManyStationsSaysWhereTheRestAre() {
    double[] corners =
        IntStream.range(0, 30)
            .mapToObj(i -> DoubleStream.of(100, 100 + 5 * i))
            .flatMapToDouble(point -> point)
            .toArray();
    Route route =
        TestSite.route("Many", corners)
            .withStations(IntStream.range(0, 30).mapToObj(i -> new Station(i, "S" + i)).toList());
    String text = handover(route);
    assertThat(text).contains("The other 20 are in report-stations.csv", "S29", ", by 2 stations");
    assertThat(text.split("<tr>").length).isLessThan(31);
  }
}
