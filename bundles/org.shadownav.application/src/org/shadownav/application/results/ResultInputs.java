package org.shadownav.application.results;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.Product;
import org.shadownav.base.file.Digest;
import org.shadownav.base.file.ProductBuild;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;

/**
 * All that a result depends on, apart from its routes.
 *
 * @param fingerprints of the build, the site, the zones and the plug-ins, by what a sentence calls
 *     each
 * @param settings values, by their names for {@code --set}
 */
public record ResultInputs(Map<String, String> fingerprints, Map<String, String> settings) {
  /**
   * A larger file is known by its size and date, because reading it all would delay the opening.
   */
  private static final long MOST_BYTES_READ = 64L << 20;

  /**
   * Fingerprints a site's files. They are named without their folders, so a mission can be moved.
   */
  public static Map<String, String> ofSite(Site site) {
    Map<String, String> prints = new LinkedHashMap<>();
    prints.put(
        "the site",
        String.join(
            "|",
            fileName(site.dem()),
            site.coarse().map(ResultInputs::fileName).orElse(""),
            site.far().map(ResultInputs::fileName).orElse(""),
            site.craters().map(file -> fileName(file.toString())).orElse(""),
            site.centre().map(Text::place).orElse(""),
            site.craterUnit().orElse("")));
    for (Path path : site.files()) {
      File file = path.toFile();
      if (file.isFile()) {
        prints.merge(
            "the file " + file.getName(),
            file.length() > MOST_BYTES_READ
                ? file.length() + " bytes, " + file.lastModified()
                : Digest.of(path),
            String::concat);
      }
    }
    return prints;
  }

  private static String fileName(String location) {
    return new File(location).getName();
  }

  static ResultInputs of(
      Mission mission,
      Map<String, String> site,
      List<InstalledPlugin<?>> plugins,
      Collection<SettingGroup> groups) {
    Map<String, String> prints = new LinkedHashMap<>();
    prints.put("the planner's version", Product.VERSION + " " + ProductBuild.FINGERPRINT);
    prints.putAll(site);
    prints.put(
        "an orbital picture",
        Digest.ofText(
            JsonObject.document(
                mission.site().images().stream()
                    .map(image -> image.withLocation(fileName(image.location())).json())
                    .toList())));
    prints.put(
        "the review of imaged craters",
        Digest.ofText(JsonObject.document(mission.craterEdits().json())));
    prints.put(
        "a keep-out zone", Digest.ofText(JsonObject.document(RecordJson.write(mission.zones()))));
    prints.put(
        "a layer or a requirement",
        Digest.ofText(
            JsonObject.document(
                mission.site().layers().stream()
                    .map(
                        layer ->
                            layer
                                .relocated(ResultInputs::fileName)
                                .coloured(Optional.empty(), List.of())
                                .json())
                    .toList())));
    plugins.forEach(
        plugin ->
            prints.put(
                nameOf(plugin),
                plugin.revision().version() + " " + plugin.revision().fingerprint()));
    Map<String, String> values = new LinkedHashMap<>();
    for (SettingGroup group : groups) {
      mission
          .stored(group)
          .forEach((key, value) -> values.put(group.name() + "." + key, Text.withUnit(value, "")));
    }
    return new ResultInputs(prints, values);
  }

  private static String nameOf(InstalledPlugin<?> plugin) {
    return "the " + plugin.kind() + " plug-in " + Text.quote(plugin.id());
  }

  /** The first input that a mission, its site or the plug-ins no longer match, if there is one. */
  public Optional<String> changedIn(Mission mission, Map<String, String> site, PluginSet plugins) {
    ResultInputs now =
        of(
            mission,
            site,
            plugins.all().stream()
                .filter(plugin -> fingerprints.containsKey(nameOf(plugin)))
                .toList(),
            FilterConfiguration.allGroups(plugins));
    return Stream.concat(
            differing(fingerprints, now.fingerprints),
            Stream.concat(
                    differing(settings, now.settings),
                    differing(now.settings, settings)
                        .filter(key -> key.startsWith(SettingGroup.BELIEVED_PREFIX)))
                .map(key -> "the setting " + key))
        .findFirst();
  }

  /** How a later result's inputs differ, as "evaluation.detector: hybrid → hed". */
  public List<String> changesTo(ResultInputs later) {
    return Stream.concat(
            differing(settings, later.settings)
                .filter(later.settings::containsKey)
                .map(key -> key + ": " + settings.get(key) + " → " + later.settings.get(key)),
            differing(fingerprints, later.fingerprints).filter(later.fingerprints::containsKey))
        .toList();
  }

  private static Stream<String> differing(Map<String, String> then, Map<String, String> now) {
    return then.keySet().stream().filter(key -> !Objects.equals(then.get(key), now.get(key)));
  }

  /** The detector's id, or "ideal sensing". */
  String detector() {
    String group = SettingGroup.EVALUATION.name() + ".";
    return "ideal".equals(settings.get(group + EvaluationSettings.SENSING.key()))
        ? "ideal sensing"
        : settings.getOrDefault(group + EvaluationSettings.DETECTOR.key(), "");
  }
}
