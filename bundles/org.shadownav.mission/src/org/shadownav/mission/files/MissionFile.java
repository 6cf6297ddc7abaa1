package org.shadownav.mission.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Digest;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.mission.FileFingerprint;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.Mission;
import org.shadownav.mission.RoverPreset;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.raster.source.RasterSettings;

/** The mission as a JSON document. Its schema is {@code docs/mission.schema.json}. */
public final class MissionFile {
  private static final String FORMAT = "shadownav-mission";
  private static final int VERSION = 1;
  private static final String PRESET = "preset";
  private static final String RIG = "rig";

  private final Supplier<List<SettingGroup>> groups;

  /** Reads and writes missions whose settings are checked against these groups. */
  public MissionFile(List<SettingGroup> groups) {
    this(() -> groups);
  }

  /** For groups that change as plug-ins come and go. */
  public MissionFile(Supplier<List<SettingGroup>> groups) {
    this.groups = groups;
  }

  /** Reads a mission. Its paths are taken from the folder that the file really is in. */
  public Mission read(Path file) {
    LocatedJson root = LocatedJson.read(file);
    root.requireFormat(FORMAT, VERSION);
    root.allowOnly(
        "$schema",
        "format",
        "version",
        "name",
        "site",
        "rover",
        "routes",
        "keepOut",
        "craterEdits",
        "settings");
    String name = root.find("name").map(LocatedJson::text).orElse(RouteFile.baseName(file));
    Mission mission = Mission.on(SiteJson.read(root.get("site"), folderOf(file))).withName(name);
    if (root.find("routes")
        .filter(routes -> routes.items().size() > RouteFile.MOST_ROUTES)
        .isPresent()) {
      throw root.get("routes")
          .expected("no more than the limit of " + RouteFile.MOST_ROUTES + " routes");
    }
    for (LocatedJson route : root.find("routes").map(LocatedJson::items).orElse(List.of())) {
      mission = mission.plus(route(route));
    }
    mission =
        mission.withZones(
            root.find("keepOut").map(LocatedJson::items).orElse(List.of()).stream()
                .map(MissionFile::zone)
                .toList());
    mission =
        mission.withCraterEdits(
            root.find("craterEdits").map(CraterEdits::read).orElse(CraterEdits.NONE));
    if (root.find("rover").isPresent()) {
      mission = withRover(mission, root.get("rover"));
    }
    // Sorted, so that the values for one format follow those for all.
    Map<String, LocatedJson> settings =
        new TreeMap<>(root.find("settings").map(LocatedJson::members).orElse(Map.of()));
    for (Map.Entry<String, LocatedJson> group : settings.entrySet()) {
      mission = withGroup(mission, group.getKey(), group.getValue(), folderOf(file));
    }
    return settings.containsKey(SettingGroup.MAP.name()) ? mission : withoutOldDefaults(mission);
  }

  /**
   * A file with no group "map" spells out values that override nothing: the defaults for each
   * format, and a map error of 0.5 m by which the robust filter took the mission's.
   */
  private static Mission withoutOldDefaults(Mission mission) {
    Set<Map.Entry<String, Object>> defaults = mission.stored(SettingGroup.MAP).entrySet();
    Map<String, Map<String, Object>> settings = new TreeMap<>(mission.settings());
    for (String format : RasterSettings.FORMATS) {
      Map<String, Object> values = new LinkedHashMap<>(settings.getOrDefault(format, Map.of()));
      values.entrySet().removeAll(defaults);
      settings.compute(format, (name, all) -> values.isEmpty() ? null : values);
    }
    settings.computeIfPresent(
        "filter.robust",
        (name, all) -> {
          Map<String, Object> values = new LinkedHashMap<>(all);
          values.remove("mapError", 0.5);
          return values;
        });
    return new Mission(
        mission.name(),
        mission.site(),
        mission.routes(),
        mission.zones(),
        settings,
        mission.craterEdits());
  }

  private static Route route(LocatedJson route) {
    route.allowOnly("name", "waypoints", "start", "speed", "stops", RouteFile.SEARCH_NOTE);
    List<Place> places = new ArrayList<>();
    List<Station> stations = new ArrayList<>();
    for (LocatedJson point : route.get("waypoints").items()) {
      point.allowOnly("lat", "lon", "name", "activity", "dwell", "power", "tolerance", "haven");
      stations.add(Station.read(places.size(), point));
      places.add(SiteJson.position(point));
    }
    return InputException.at(
        route.place(),
        () ->
            new Route(
                route.get("name").text(),
                places,
                Schedule.read(route),
                stations,
                route.find(RouteFile.SEARCH_NOTE).map(LocatedJson::text)));
  }

  private static KeepOutZone zone(LocatedJson zone) {
    zone.allowOnly("name", "corners");
    return InputException.at(
        zone.place(),
        () ->
            new KeepOutZone(
                zone.get("name").text(),
                zone.get("corners").items().stream().map(SiteJson::place).toList()));
  }

  private static Mission withRover(Mission mission, LocatedJson rover) {
    Mission changed =
        rover
            .find(PRESET)
            .map(
                preset ->
                    InputException.at(preset.place(), () -> RoverPreset.named(preset.text()))
                        .applyTo(mission))
            .orElse(mission);
    Map<String, LocatedJson> own = new LinkedHashMap<>(rover.members());
    own.keySet().removeAll(List.of(PRESET, RIG));
    changed = withValues(changed, SettingGroup.ROVER, own);
    return withValues(
        changed, SettingGroup.RIG, rover.find(RIG).map(LocatedJson::members).orElse(Map.of()));
  }

  private Mission withGroup(Mission mission, String name, LocatedJson values, Path folder) {
    Optional<SettingGroup> known =
        groups.get().stream()
            .filter(group -> group.name().equals(name) && !isRover(name))
            .findFirst();
    if (known.isPresent() && !known.get().isPlugins()) {
      return withValues(mission, known.get(), values.members());
    }
    if (!name.matches("(?!believed\\.)[a-z]+\\..+")) {
      throw values.error(
          Text.quote(name)
              + " is unknown here; expected evaluation, landmarks, map, perception, power,"
              + " believed.rover, believed.landmarks, or a plug-in as KIND.ID");
    }
    Map<String, Object> kept = new LinkedHashMap<>();
    values.members().forEach((key, value) -> kept.put(key, located(value.scalar(), folder)));
    Mission raw = mission.withGroup(name, kept);
    known.map(raw::stored).ifPresent(typed -> kept.replaceAll(typed::getOrDefault));
    return mission.withGroup(name, kept);
  }

  /** A plug-in's setting that names a file from the mission's folder, such as a model, in full. */
  private static Object located(Object value, Path folder) {
    return value instanceof String name
            && !new File(name).isAbsolute()
            && isPath(name, new File(folder.toFile(), name))
        ? folder.resolve(name).normalize().toString()
        : value;
  }

  /** A plain word is no path, even if a file happens to have that name. */
  private static boolean isPath(String text, File file) {
    return text.matches("(?s).*[./\\\\].*") && file.isFile();
  }

  private static Map<String, Object> withRelativePaths(Map<String, Object> values, Path folder) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.replaceAll(
        (key, value) ->
            value instanceof String name && isPath(name, new File(name))
                ? relative(folder, Path.of(name))
                : value);
    return changed;
  }

  private static Mission withValues(
      Mission mission, SettingGroup group, Map<String, LocatedJson> values) {
    Mission changed = mission;
    for (Map.Entry<String, LocatedJson> value : values.entrySet()) {
      Mission before = changed;
      changed =
          InputException.at(
              value.getValue().place(),
              () -> before.with(group, value.getKey(), value.getValue().scalar()));
    }
    return changed;
  }

  private static boolean isRover(String group) {
    return group.equals(SettingGroup.ROVER.name()) || group.equals(SettingGroup.RIG.name());
  }

  /** Replaces a file with a mission, or leaves it as it was. */
  public FileFingerprint write(Mission mission, Path file) {
    String text = text(mission, file);
    OutputFiles.replace(file, text, mission.site().files());
    return new FileFingerprint(Digest.ofText(text));
  }

  /** The content for a file. Defaults are spelt out, so that a later release cannot change them. */
  public String text(Mission mission, Path file) {
    Path folder = folderOf(file);
    Map<String, Map<String, Object>> settings = new TreeMap<>(mission.settings());
    groups.get().stream()
        .filter(group -> !group.settings().isEmpty())
        .filter(group -> !group.overridesMap())
        .forEach(group -> settings.put(group.name(), mission.stored(group)));
    settings.keySet().removeIf(MissionFile::isRover);
    SettingGroup.BELIEVED.forEach(group -> settings.remove(group.name(), Map.of()));
    settings.replaceAll((group, values) -> withRelativePaths(values, folder));
    return JsonObject.document(
        new JsonObject()
            .put("format", FORMAT)
            .put("version", VERSION)
            .put("name", mission.name())
            .put("site", SiteJson.of(mission.site(), path -> relative(folder, path)))
            .put(
                "rover",
                new JsonObject()
                    .putAll(mission.get(SettingGroup.ROVER).asMap())
                    .put(RIG, mission.get(SettingGroup.RIG).asMap()))
            .put("routes", mission.routes().stream().map(MissionFile::json).toList())
            .put(
                "keepOut",
                mission.zones().stream()
                    .map(
                        zone ->
                            new JsonObject()
                                .put("name", zone.name())
                                .put("corners", json(zone.corners())))
                    .toList())
            .putAll(
                mission.craterEdits().equals(CraterEdits.NONE)
                    ? Map.of()
                    : Map.of("craterEdits", mission.craterEdits().json()))
            .put("settings", settings));
  }

  private static JsonObject json(Route route) {
    List<JsonObject> waypoints = json(route.waypoints());
    route.stations().forEach(station -> station.addTo(waypoints.get(station.waypoint())));
    JsonObject json = route.schedule().addTo(new JsonObject().put("name", route.name()));
    route.searchNote().ifPresent(note -> json.put(RouteFile.SEARCH_NOTE, note));
    return json.put("waypoints", waypoints);
  }

  private static List<JsonObject> json(List<Place> places) {
    return places.stream().map(SiteJson::of).toList();
  }

  private static String relative(Path folder, Path file) {
    Path absolute = file.toAbsolutePath();
    Path real = real(Objects.requireNonNull(absolute.getParent())).resolve(absolute.getFileName());
    if (!Objects.equals(folder.getRoot(), real.getRoot())) {
      // No relative path leads from one of Windows' drives to another.
      return real.toString();
    }
    String path = folder.relativize(real).toString().replace(File.separatorChar, '/');
    return path.contains(":") ? "./" + path : path;
  }

  private static Path folderOf(Path file) {
    Path real = real(file.toAbsolutePath());
    return Objects.requireNonNullElse(real.getParent(), real);
  }

  /** A path with its links followed, as far as it exists: ".." means nothing before that. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName()).normalize();
    }
  }
}
