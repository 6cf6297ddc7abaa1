package org.shadownav.report.html;

import org.shadownav.api.Grid;
import org.shadownav.api.Setting;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.report.Provenance;
import org.shadownav.report.figure.Markup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluation;

/** The part of the page that says what the result was made from. */
final class InputsSection {
  private InputsSection() {}

  static Markup of(Evaluation evaluation, Provenance provenance) {
    Scenario scenario = evaluation.scenario();
    Markup section = new Markup();
    landmarks(section, evaluation);
    Grid grid = scenario.terrain().grid();
    section.add("<h2>Inputs</h2><table class=\"plain\"><tbody>");
    section.add(
        "<tr><td>Terrain</td><td class=\"prose\">%s: %d × %d cells of %s m</td></tr>",
        scenario
            .mission()
            .site()
            .demFile()
            .map(file -> String.valueOf(file.getFileName()))
            .orElse(scenario.mission().site().dem()),
        grid.columns(),
        grid.rows(),
        Text.plain(scenario.terrain().resolution(), 3));
    provenance
        .inputs()
        .forEach(
            input ->
                section.add(
                    "<tr><td>%s</td><td class=\"prose\">SHA-256 <code>%s</code></td></tr>",
                    input.name(), input.sha256()));
    provenance
        .versions()
        .forEach(
            (name, version) ->
                section.add(
                    "<tr><td>%s</td><td class=\"prose\">%s <code>%s</code></td></tr>",
                    name, version, provenance.hashes().getOrDefault(name, "")));
    section.add("</tbody></table><div class=\"settings\">");
    provenance
        .settings()
        .forEach(
            (group, values) -> {
              section.add(
                  "<table class=\"plain\"><thead><tr><th colspan=\"2\">%s</th></tr></thead><tbody>",
                  group.label());
              for (Setting<?> setting : group.settings()) {

                section.add(
                    "<tr title=\"%s\"><td>%s</td><td>%s</td></tr>",
                    setting.advice(),
                    setting.label(),
                    Text.withUnit(values.get(setting), setting.unit()));
              }
              section.add("</tbody></table>");
            });
    return section.add("</div>");
  }

  private static void landmarks(Markup section, Evaluation evaluation) {
    Scenario scenario = evaluation.scenario();
    SizeFrequencyLaw law = scenario.law();
    String catalogued =
        scenario.mapsCatalogued()
            ? Text.count(scenario.ground().cratersOnDem(), "catalogued crater")
            : "no catalogued craters";
    String statistical =
        scenario.mapsStatistical()
            ? Text.format(
                "synthetic, statistical craters of %s to %s m (%.0f per km² of gentle ground, of"
                    + " which the map misses %s)",
                Text.plain(law.smallest(), 1),
                Text.plain(law.largest(), 1),
                law.perSquareMetre() * 1e6,
                Text.percent(scenario.landmarks().get(LandmarkSettings.MISSED)))
            : "no statistical ones";
    section.add(
        "<h2>Landmark mix</h2><p>The orbital map has %s, and %s. %s</p>",
        catalogued,
        statistical,
        scenario.mapsExtracted()
            ? "It also has the craters of "
                + Text.distance(scenario.ground().extraction().smallest())
                + " to "
                + Text.distance(DemCraterSearch.WIDEST_LANDMARK)
                + " that were extracted from the DEM."
            : "It has none extracted from the DEM.");
    section.add(
        "<table class=\"plain\"><thead><tr><th>Craters seen in a run, on"
            + " average</th><th>Catalogued</th><th>Extracted</th><th>Statistical"
            + " (synthetic)</th></tr></thead><tbody>");
    evaluation
        .ranked()
        .forEach(
            route ->
                section.add(
                    "<tr><td class=\"prose\">%s</td><td>%.1f</td><td>%.1f</td><td>%.1f</td></tr>",
                    route.name(),
                    route.landmarksSeen(LandmarkOrigin.CATALOGUED),
                    route.landmarksSeen(LandmarkOrigin.EXTRACTED),
                    route.landmarksSeen(LandmarkOrigin.STATISTICAL)));
    section.add("</tbody></table>");
  }
}
