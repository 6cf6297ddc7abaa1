package org.shadownav.study;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.shadownav.api.Setting;
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;

/** A setting that a study varies, and its values. */
public record Factor(SettingGroup group, Setting<?> setting, List<Object> values) {
  /** Takes the values between commas, and refuses bad ones with an IllegalArgumentException. */
  public static Factor of(SettingGroup group, String key, String list) {
    List<Object> values =
        Stream.of(list.split(",", -1)).map(value -> group.check(key, value.strip())).toList();
    Setting<?> setting =
        group.settings().stream()
            .filter(known -> known.key().equals(key))
            .findFirst()
            .orElseThrow();
    if (setting == EvaluationSettings.RUNS) {
      throw new IllegalArgumentException(
          "the number of runs cannot be varied; give it with --runs");
    }
    if (Set.copyOf(values).size() < values.size()) {
      throw new IllegalArgumentException(key + " has the same value twice");
    }
    return new Factor(group, setting, values);
  }

  /** As {@code GROUP.KEY}. */
  public String name() {
    return group.name() + "." + setting.key();
  }

  /** A value with its unit. */
  public String text(Object value) {
    return Text.withUnit(value, setting.unit());
  }
}
