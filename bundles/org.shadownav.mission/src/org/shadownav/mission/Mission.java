package org.shadownav.mission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.gis.vector.formats.VectorFile;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.raster.source.RasterSettings;

/**
 * All that an evaluation depends on. Immutable.
 *
 * @param settings values by group and key. Those of a plug-in that is not installed are kept too.
 */
public record Mission(
    String name,
    Site site,
    List<Route> routes,
    List<KeepOutZone> zones,
    Map<String, Map<String, Object>> settings,
    CraterEdits craterEdits) {
  /** One with no edits of imaged craters. */
  public Mission(
      String name,
      Site site,
      List<Route> routes,
      List<KeepOutZone> zones,
      Map<String, Map<String, Object>> settings) {
    this(name, site, routes, zones, settings, CraterEdits.NONE);
  }

  public Mission {
    routes = List.copyOf(routes);
    zones = List.copyOf(zones);
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** The default of every setting, for work that needs no site. */
  public static Mission defaults() {
    return on(Site.of("none:"));
  }

  /** A mission with no routes and default settings, named after its DEM. */
  public static Mission on(Site site) {
    String name = site.demFile().map(VectorFile::baseName).orElse(site.dem());
    return new Mission(name, site, List.of(), List.of(), Map.of());
  }

  /** A group's values, with defaults for those that the mission does not set. */
  public Settings get(SettingGroup group) {
    Map<String, Object> values = new HashMap<>();
    group.truth().ifPresent(truth -> values.putAll(get(truth).asMap()));
    values.keySet().removeIf(key -> !group.declares(key));
    values.putAll(given(group));
    values.keySet().removeIf(key -> group.isPlugins() && !group.declares(key));
    return InputException.at(
        "the settings of " + group.name(), () -> Settings.of(group.settings(), values));
  }

  /**
   * As {@link #get}, but with the values that are unknown or not allowed, as they stand. Of a group
   * of beliefs, it has only those that are set apart.
   */
  public Map<String, Object> stored(SettingGroup group) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (group.truth().isEmpty()) {
      group.settings().forEach(setting -> values.put(setting.key(), setting.defaultValue()));
    }
    given(group)
        .forEach(
            (key, value) -> {
              try {
                values.put(key, group.check(key, value));
              } catch (IllegalArgumentException e) {
                values.put(key, value);
              }
            });
    return values;
  }

  private Map<String, Object> given(SettingGroup group) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (group.isMapSource()) {
      values.putAll(own(SettingGroup.MAP));
      values
          .entrySet()
          .removeIf(
              shared ->
                  !group.allows(shared.getKey(), shared.getValue())
                      || RasterSettings.isDefault(shared.getKey(), shared.getValue()));
    }
    values.putAll(own(group));
    return values;
  }

  /** The values that the mission sets in a group itself. */
  public Map<String, Object> own(SettingGroup group) {
    return settings.getOrDefault(group.name(), Map.of());
  }

  /**
   * Changes one setting. A belief that is given as an empty text follows the true value again. A
   * value of {@link SettingGroup#MAP} holds for every format.
   *
   * @throws IllegalArgumentException if the key is unknown or the value is not allowed
   */
  public Mission with(SettingGroup group, String key, Object value) {
    Map<String, Object> values = new LinkedHashMap<>(own(group));
    if (group.truth().isPresent() && group.declares(key) && value.toString().isBlank()) {
      values.remove(key);
    } else {
      values.put(key, group.check(key, value));
    }
    Mission changed = withGroup(group.name(), values);
    if (group.equals(SettingGroup.MAP)) {
      for (String format : RasterSettings.FORMATS) {
        Map<String, Object> rest = new LinkedHashMap<>(settings.getOrDefault(format, Map.of()));
        changed = rest.remove(key) == null ? changed : changed.withGroup(format, rest);
      }
    }
    return changed;
  }

  /** The mission that the rover takes itself to be on: its beliefs stand for the true values. */
  public Mission asBelieved() {
    Mission believed = this;
    for (SettingGroup group : SettingGroup.BELIEVED) {
      SettingGroup truth = group.truth().orElseThrow();
      Map<String, Object> values = new LinkedHashMap<>(own(truth));
      values.putAll(own(group));
      believed = believed.withGroup(truth.name(), values);
    }
    return believed;
  }

  /** The same with every belief set apart, so that a change of a true value is not told. */
  public Mission withBeliefsFixed() {
    Mission fixed = this;
    for (SettingGroup group : SettingGroup.BELIEVED) {
      fixed = fixed.withGroup(group.name(), get(group).asMap());
    }
    return fixed;
  }

  /** Replaces all of a group's values, unchecked. */
  public Mission withGroup(String group, Map<String, Object> values) {
    Map<String, Map<String, Object>> changed = new TreeMap<>(settings);
    changed.put(group, Collections.unmodifiableMap(new LinkedHashMap<>(values)));
    return new Mission(name, site, routes, zones, changed, craterEdits);
  }

  /** A stop for a fix, so many metres along a route, as long as this rover needs for it. */
  public Schedule.Stop fixAt(double distance) {
    int pictures = Schedule.Stop.panorama(get(SettingGroup.RIG).get(RigSettings.FIELD_OF_VIEW));
    return new Schedule.Stop(
        Text.round(distance, 1), hoursFor(pictures), Schedule.Stop.Kind.FIX, 0);
  }

  /** A survey of so many metres of a route, as long as this rover needs for its pictures. */
  public Schedule.Stop surveyAt(double distance, double length) {
    return new Schedule.Stop(
        Text.round(distance, 1),
        hoursFor(Math.ceil(length / Schedule.Stop.SURVEY_SPACING)),
        Schedule.Stop.Kind.SURVEY,
        Text.round(length, 1));
  }

  private double hoursFor(double pictures) {
    double seconds = pictures * get(SettingGroup.ROVER).get(RoverSettings.AIMED_PICTURE_TIME);
    return Math.ceil(seconds / 3.6) / 1000;
  }

  public Mission withName(String other) {
    return new Mission(other, site, routes, zones, settings, craterEdits);
  }

  public Mission withSite(Site other) {
    return new Mission(name, other, routes, zones, settings, craterEdits);
  }

  public Mission withRoutes(List<Route> others) {
    return new Mission(name, site, others, zones, settings, craterEdits);
  }

  public Mission withZones(List<KeepOutZone> others) {
    return new Mission(name, site, routes, others, settings, craterEdits);
  }

  public Mission withCraterEdits(CraterEdits others) {
    return new Mission(name, site, routes, zones, settings, others);
  }

  /** Adds a route, with a number after its name if that is taken. */
  public Mission plus(Route route) {
    Set<String> taken = routes.stream().map(Route::name).collect(Collectors.toSet());
    String free = route.name();
    for (int number = 2; taken.contains(free); number++) {
      free = route.name() + " (" + number + ")";
    }
    List<Route> more = new ArrayList<>(routes);
    more.add(route.named(free));
    return withRoutes(more);
  }
}
