package org.shadownav.mission;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.Setting;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.mission.settings.SettingGroup;

/**
 * Tells a user which assumptions a stored mission leaves to the defaults, as one from an earlier
 * release does.
 */
public final class MissionDefaults {
  /** How many of them the note names. */
  private static final int NAMED = 4;

  private MissionDefaults() {}

  /**
   * For the file from which a mission was read. Empty if it holds every setting of the rover and
   * the landmarks.
   */
  public static Optional<String> note(Path file) {
    LocatedJson root = LocatedJson.read(file);
    List<String> lacking =
        Stream.concat(
                lacking(SettingGroup.ROVER, root.find("rover")),
                lacking(
                    SettingGroup.LANDMARKS,
                    root.find("settings")
                        .flatMap(groups -> groups.find(SettingGroup.LANDMARKS.name()))))
            .toList();
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        file
            + ": it lacks "
            + Text.count(lacking.size(), "setting")
            + " ("
            + String.join(", ", lacking.subList(0, Math.min(NAMED, lacking.size())))
            + (lacking.size() > NAMED ? " and more" : "")
            + "), for which this release's defaults are taken, so results may differ from earlier"
            + " ones; saving the mission stores them");
  }

  private static Stream<String> lacking(SettingGroup group, Optional<LocatedJson> stored) {
    return group.settings().stream()
        .map(Setting::key)
        .filter(key -> stored.flatMap(values -> values.find(key)).isEmpty())
        .map(key -> group.name() + "." + key);
  }
}
