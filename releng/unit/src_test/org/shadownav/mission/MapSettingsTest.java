package org.shadownav.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.localization.robust.RobustFilter;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.raster.source.RasterSettings;

class MapSettingsTest {
  private static final SettingGroup ASCII = format("map.ascii");
  private static final SettingGroup GEOTIFF = format("map.geotiff");
  private static final MissionFile FILE =
      new MissionFile(
          Stream.concat(SettingGroup.CORE.stream(), Stream.of(ASCII, GEOTIFF)).toList());

  private static SettingGroup format(String name) {
    return new SettingGroup(name, name, RasterSettings.ALL);
  }

  private static List<Object> units(Mission mission) {
    return Stream.of(ASCII, GEOTIFF)
        .map(format -> mission.get(format).asMap().get("heightUnit"))
        .toList();
  }

  @Test
  void aValueHoldsForEveryFormatUntilOneIsGivenItsOwn(@TempDir Path folder) {
    Mission all = Mission.defaults().with(SettingGroup.MAP, "heightUnit", "km");
    Mission apart = all.with(GEOTIFF, "heightUnit", "ask");
    FILE.write(apart, folder.resolve("m.json"));

    assertThat(units(all)).containsExactly("km", "km");
    assertThat(units(FILE.read(folder.resolve("m.json")))).containsExactly("km", "ask");
    assertThat(units(apart.with(SettingGroup.MAP, "heightUnit", "m"))).containsExactly("m", "m");
  }

  @Test
  void theMapErrorByWhichAnOlderMissionMeantItsOwnIsNotTakenAsStated(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("m.json");
    String older =
        """
        {"format": "shadownav-mission", "version": 1, "site": {"dem": "none:"},
         "settings": {"filter.robust": {"mapError": %s}}}
        """;
    SettingGroup robust = SettingGroup.of("filter", new RobustFilter());

    assertThat(FILE.read(Files.writeString(file, older.formatted("0.5"))).own(robust)).isEmpty();
    assertThat(FILE.read(Files.writeString(file, older.formatted("0.7"))).own(robust))
        .containsEntry("mapError", 0.7);
    FILE.write(Mission.defaults().with(robust, "mapError", 0.5), file);
    assertThat(FILE.read(file).own(robust)).containsEntry("mapError", 0.5);
  }

  @Test
  void aMissionWithAGroupForEachFormatKeepsWhatWasSetAndNoMore(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.json"),
            """
            {"format": "shadownav-mission", "version": 1, "site": {"dem": "none:"}, "settings": {
              "map.ascii": {"heightUnit": "km", "band": 0},
              "map.geotiff": {"heightUnit": "ask", "band": 0, "heightScale": 0}}}
            """);
    FILE.write(FILE.read(file), file);
    Mission saved = FILE.read(file);

    assertThat(units(saved)).containsExactly("km", "ask");
    assertThat(saved.own(ASCII)).containsOnlyKeys("heightUnit");
    assertThat(saved.settings()).doesNotContainKey(GEOTIFF.name());
  }
}
