package org.shadownav.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Settings;
import org.shadownav.base.Digest;
import org.shadownav.base.Product;
import org.shadownav.mission.SettingGroup;
import org.shadownav.plugins.Installed;
import org.shadownav.simulation.Estimator;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.Vision;

/** What a result was made from. */
record Provenance(
    List<Provenance.Input> inputs,
    Map<String, String> versions,
    Map<SettingGroup, Settings> settings) {
  /** A file, by its name alone: a report is passed around, and its folders mean nothing there. */
  record Input(String name, String sha256) {}

  static Provenance of(Scenario scenario, List<Path> files) {
    List<Input> inputs =
        files.stream()
            .distinct()
            .filter(Files::isRegularFile)
            .map(file -> new Input(String.valueOf(file.getFileName()), Digest.of(file)))
            .toList();
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put(Product.NAME, Product.VERSION);
    Estimator estimator = scenario.estimator();
    Map<SettingGroup, Settings> settings = new LinkedHashMap<>();
    SettingGroup.CORE.forEach(group -> settings.put(group, scenario.mission().get(group)));
    settings.put(Estimator.groupOf(estimator.filter()), estimator.settings());
    List<Installed<?>> used =
        new ArrayList<>(List.<Installed<?>>of(scenario.ground().source(), estimator.resampler()));
    scenario
        .vision()
        .map(Vision::perception)
        .ifPresent(
            perception -> {
              settings.put(Vision.PERCEPTION, perception.settings());
              used.add(perception.detector());
              used.add(perception.stereo());
            });
    for (Installed<?> installed : used) {
      versions.put(installed.group(), installed.bundle() + " " + installed.version());
      SettingGroup group = SettingGroup.of(installed.kind(), installed.plugin());
      settings.put(group, scenario.mission().get(group));
    }
    settings.keySet().removeIf(group -> group.settings().isEmpty());
    return new Provenance(inputs, versions, settings);
  }
}
