package org.shadownav.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checked values for some {@link Setting}s. Immutable. */
public final class Settings {
  /** No values: every setting has its default. */
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, Object> values;

  private Settings(Map<String, Object> values) {
    this.values = values;
  }

  /**
   * Checks values against the settings that they are for.
   *
   * @param declared the settings that exist
   * @param values by {@link Setting#key()}, each as {@link Setting#parse} takes it
   * @return a value for each declared setting
   * @throws IllegalArgumentException if a key is unknown or a value is not allowed
   */
  public static Settings of(List<Setting<?>> declared, Map<String, ?> values) {
    Map<String, Object> checked = new LinkedHashMap<>();
    for (Setting<?> setting : declared) {
      Object value =
          values.containsKey(setting.key()) ? values.get(setting.key()) : setting.defaultValue();
      checked.put(setting.key(), setting.parse(Objects.requireNonNull(value)));
    }
    for (String key : values.keySet()) {
      if (!checked.containsKey(key)) {
        String known =
            checked.isEmpty()
                ? "there are none"
                : "expected " + String.join(", ", checked.keySet());
        throw new IllegalArgumentException(key + " is not a setting; " + known);
      }
    }
    return new Settings(Collections.unmodifiableMap(checked));
  }

  /**
   * The value of a setting, or its default.
   *
   * @param <T> the type of the setting
   * @param setting the one to read
   * @return never null
   */
  @SuppressWarnings("unchecked") // The class is compared first.
  public <T> T get(Setting<T> setting) {
    Object value = values.getOrDefault(setting.key(), setting.defaultValue());
    return value.getClass() == setting.defaultValue().getClass() ? (T) value : setting.parse(value);
  }

  /** {@return the value of each declared setting by its key, in the order of declaration} */
  public Map<String, Object> asMap() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
