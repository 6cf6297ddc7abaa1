package org.shadownav.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.Place;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;

class MissionFileTest {
  private static final String HEAD =
      "{\"format\": \"shadownav-mission\", \"version\": 1, \"site\": {\"dem\": \"a.tif\"},\n";
  private final MissionFile files = new MissionFile(SettingGroup.CORE);
  @TempDir Path folder;

  private Mission read(String text) throws IOException {
    return files.read(Files.writeString(folder.resolve("m.json"), text));
  }

  @Test
  void aMissionMovesWithItsFolderAndKeepsTheSettingsOfMissingPlugins() throws IOException {
    Path first = Files.createDirectory(folder.toRealPath().resolve("first"));
    Mission mission =
        RoverPreset.VIPER
            .applyTo(Demo.craterField())
            .withSite(
                Site.of(first.resolve("dem/a.tif").toString())
                    .withCraters(Optional.of(first.resolve("c.csv")))
                    .withFar(Optional.of("other:far"))
                    .withCoarse(Optional.of("other:coarse"))
                    .withCentre(Optional.of(new Place(20, 30)))
                    .withCraterUnit(Optional.of("km")))
            .withZones(
                List.of(
                    new KeepOutZone(
                        "z", List.of(new Place(-89, 0), new Place(-89, 1), new Place(-88, 0)))))
            .plus(
                new Route(
                    "timed",
                    List.of(),
                    new Schedule(
                        Optional.of(Instant.EPOCH),
                        OptionalDouble.of(2),
                        List.of(new Schedule.Stop(5, 1.5)))))
            .withGroup("resampler.other", Map.of("bins", 4));
    files.write(mission, first.resolve("m.json"));
    Path second = Files.move(first, first.resolveSibling("second"));
    Mission moved = files.read(second.resolve("m.json"));
    assertThat(moved.site().files())
        .containsExactly(second.resolve("dem/a.tif"), second.resolve("c.csv"));
    assertThat(moved.routes()).isEqualTo(mission.routes());
    assertThat(moved.zones()).isEqualTo(mission.zones());
    assertThat(moved.site().withDem("").withCraters(Optional.empty()))
        .isEqualTo(mission.site().withDem("").withCraters(Optional.empty()));
    assertThat(moved.site().craterUnit()).contains("km");
    assertThat(RoverPreset.of(moved)).contains(RoverPreset.VIPER);
    assertThat(moved.settings().get("resampler.other")).isEqualTo(Map.of("bins", 4));
  }

  @Test
  void valuesOverrideThePreset() throws IOException {
    Mission mission = read(HEAD + "\"rover\": {\"maxSlope\": 12, \"preset\": \"viper\"}}");
    assertThat(mission.get(SettingGroup.ROVER).get(RoverSettings.MAX_SLOPE)).isEqualTo(12);
    assertThat(mission.get(SettingGroup.RIG).get(RigSettings.HEIGHT)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"rover\": {\"speed\": -1}}|speed is \"-1\"",
        "\"rotues\": []}|\"rotues\" is unknown",
        "\"settings\": {\"evaluatoin\": {}}}|\"evaluatoin\" is unknown",
        "\"routes\": [{\"name\": \"a\", \"waypoints\": [{\"lat\": 99, \"lon\": 0}]}]}|latitude is"
            + " 99"
      })
  void aMistakeIsNamedWithItsLine(String rest, String cause) {
    assertThatThrownBy(() -> read(HEAD + rest)).hasMessageContaining("m.json, line 2: " + cause);
  }

  @Test
  void aNewerFormatIsRefused() {
    assertThatThrownBy(() -> read("{\"format\": \"shadownav-mission\", \"version\": 2}"))
        .hasMessageContaining("newer");
  }
}
