package org.shadownav.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final Setting<Double> RANGE =
      Setting.number("range", "Range", 20, 1, 100).unit("m");
  private static final Setting<Integer> COUNT = Setting.integer("count", "Count", 3, 1, 9);
  private static final List<Setting<?>> ALL = List.of(RANGE, COUNT);

  @Test
  void takesTextAndFillsInDefaults() {
    Settings settings = Settings.of(ALL, Map.of("range", "12.5"));
    assertThat(settings.get(RANGE)).isEqualTo(12.5);
    assertThat(settings.get(COUNT)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "range|NaN|expected a number from 1 to 100 m",
        "range|101|from 1 to 100",
        "count|2.5|a whole number",
        "rnage|5|expected range, count"
      })
  void refusesWhatWasNotDeclared(String key, String value, String message) {
    assertThatThrownBy(() -> Settings.of(ALL, Map.of(key, value)))
        .hasMessageContaining(key)
        .hasMessageContaining(message);
  }
}
