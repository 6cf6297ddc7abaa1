package org.shadownav.report.html;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Settings;
import org.shadownav.base.Product;
import org.shadownav.base.file.Digest;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.simulation.Scenario;

/** What a result was made from. */
public record Provenance(
    List<Provenance.Input> inputs,
    Map<String, String> versions,
    Map<String, String> hashes,
    Map<SettingGroup, Settings> settings) {
  /** A file, by its name alone: a report is passed around, and its folders mean nothing there. */
  public record Input(String name, String sha256) {}

  public static Provenance of(Scenario scenario, List<Path> files) {
    List<Input> inputs =
        files.stream()
            .distinct()
            .filter(Files::isRegularFile)
            .map(file -> new Input(String.valueOf(file.getFileName()), Digest.of(file)))
            .toList();
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put(Product.NAME, Product.VERSION);

    Map<String, String> hashes = new LinkedHashMap<>();
    for (InstalledPlugin<?> installed : scenario.plugins()) {
      versions.put(installed.group(), installed.revision().toString());
      hashes.put(installed.group(), installed.revision().fingerprint());
    }
    return new Provenance(inputs, versions, hashes, scenario.settings());
  }
}
