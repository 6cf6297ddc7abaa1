package org.shadownav.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Setting;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.simulation.Scenario;

/** The model of inputs.mustache: what the result was made from. */
public record InputsSection(Scenario scenario, Provenance provenance) {
  record Version(String name, String version, String hash) {}

  record Group(String label, List<Value> values) {}

  record Value(Setting<?> setting, String text) {}

  String cataloguedCount() {
    return Text.count(scenario.ground().cratersOnDem(), "catalogued crater");
  }

  String statisticalSizes() {
    return Text.plain(scenario.law().smallest(), 1)
        + " to "
        + Text.plain(scenario.law().largest(), 1);
  }

  double statisticalPerSquareKilometre() {
    return scenario.law().perSquareMetre() * 1e6;
  }

  double missedShare() {
    return scenario.landmarks().get(LandmarkSettings.MISSED);
  }

  double widestExtracted() {
    return DemCraterSearch.WIDEST_LANDMARK;
  }

  String demName() {
    return scenario
        .mission()
        .site()
        .demFile()
        .map(file -> String.valueOf(file.getFileName()))
        .orElse(scenario.mission().site().dem());
  }

  String resolution() {
    return Text.plain(scenario.terrain().resolution(), 3);
  }

  List<Version> versions() {
    List<Version> all = new ArrayList<>();
    Map<String, String> hashes = provenance.hashes();
    provenance
        .versions()
        .forEach((id, text) -> all.add(new Version(id, text, hashes.getOrDefault(id, ""))));
    return all;
  }

  List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (var group : provenance.settings().entrySet()) {
      List<Value> values = new ArrayList<>();
      for (Setting<?> setting : group.getKey().settings()) {
        values.add(
            new Value(setting, Text.withUnit(group.getValue().get(setting), setting.unit())));
      }
      groups.add(new Group(group.getKey().label(), values));
    }
    return groups;
  }
}
