package org.shadownav.acceptance;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.mission.RoverPreset;

/** Writes the reference of the settings, and their part of the mission's schema. */
final class SettingReference {
  private static final String SCHEMA =
      """
          "rover": {
            "type": "object",
            "additionalProperties": false,
            "properties": {
              "preset": {"description": "Values that the others override.", "enum": [%s]},
      %s,
      %s
            }
          },
          "settings": {
            "type": "object",
            "additionalProperties": false,
            "patternProperties": {
              "^[a-z]+\\\\..+$": {
                "description": "The settings of a plug-in, as KIND.ID.",
                "type": "object",
                "additionalProperties": {"type": ["number", "string", "boolean"]}
              }
            },
            "properties": {
      %s
            }
          }
        }
      }
      """;

  private final Map<String, List<JsonNode>> groups = new LinkedHashMap<>();

  /** From what {@code shadownav settings --json} prints, which has the plug-ins' settings too. */
  SettingReference(JsonNode settings) {
    for (JsonNode setting : settings) {
      groups.computeIfAbsent(text(setting, "group"), name -> new ArrayList<>()).add(setting);
    }
  }

  String markdown() {
    return groups.keySet().stream().map(this::section).collect(joining("\n"));
  }

  private String section(String group) {
    return "## %s\n\n| Setting | Default | Allowed | Meaning |\n|---|---|---|---|\n%s"
        .formatted(group, groups.get(group).stream().map(SettingReference::row).collect(joining()));
  }

  private static String row(JsonNode setting) {
    JsonNode value = setting.get("default");
    return "| `%s.%s` | %s | %s | %s |\n"
        .formatted(
            text(setting, "group"),
            text(setting, "key"),
            value.isNumber()
                ? Text.withUnit(value.asDouble(), text(setting, "unit"))
                : value.asText().isEmpty() ? "None" : "`" + value.asText() + "`",
            value.isNumber()
                ? Text.plain(setting.get("minimum").asDouble())
                    + " to "
                    + Text.plain(setting.get("maximum").asDouble())
                : setting
                    .get("choices")
                    .valueStream()
                    .map(choice -> "`" + choice.asText() + "`")
                    .collect(joining(", ")),
            CommandReference.prose(meaning(setting, "")));
  }

  /** The end of the schema. A mission keeps the rover and its rig apart from the other groups. */
  String schema() {
    return SCHEMA.formatted(
        Stream.of(RoverPreset.values())
            .map(preset -> '"' + preset.name().toLowerCase(Locale.ROOT) + '"')
            .collect(joining(", ")),
        properties("rover", 8),
        group("rig"),
        groups.keySet().stream()
            .filter(name -> !name.equals("rover") && !name.equals("rig"))
            .map(this::group)
            .collect(joining(",\n")));
  }

  /** A plug-in's group is open, since a mission keeps the settings of its other versions. */
  private String group(String name) {
    return """
            "%s": {
              "type": "object",
              "additionalProperties": %s,
              "properties": {
    %s
              }
            }\
    """
        .formatted(name, name.contains("."), properties(name, 12));
  }

  private String properties(String group, int indent) {
    return groups.get(group).stream()
        .map(setting -> " ".repeat(indent) + '"' + text(setting, "key") + "\": " + rule(setting))
        .collect(joining(",\n"));
  }

  private static ObjectNode rule(JsonNode setting) {
    String unit = text(setting, "unit");
    JsonNode value = setting.get("default");
    ObjectNode rule = JsonNodeFactory.instance.objectNode();
    rule.put("description", meaning(setting, unit.isEmpty() ? "" : " (" + unit + ")"));
    String type = setting.get("integer").asBoolean() ? "integer" : value.getNodeType().name();
    rule.put("type", type.toLowerCase(Locale.ROOT));
    rule.set("default", value);
    if (value.isNumber()) {
      rule.set("minimum", setting.get("minimum"));
      rule.set("maximum", setting.get("maximum"));
    }
    if (!setting.get("choices").isEmpty()) {
      rule.set("enum", setting.get("choices"));
    }
    return rule;
  }

  private static String meaning(JsonNode setting, String unit) {
    return (text(setting, "label") + unit + ". " + text(setting, "advice")).strip();
  }

  private static String text(JsonNode setting, String field) {
    return setting.get(field).asText();
  }
}
