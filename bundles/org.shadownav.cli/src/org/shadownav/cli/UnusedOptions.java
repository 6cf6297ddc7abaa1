package org.shadownav.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shadownav.application.OpenSite;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.simulation.PluginRequirements;
import org.shadownav.terrain.ReprojectedDem;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Learns what a command works with, to name the options and settings that had no effect on it. */
final class UnusedOptions {
  /** The plug-ins of these kinds work only if a mission chooses them. */
  private static final String[] CHOSEN_KINDS = {
    "detector", "stereo", "finder", "filter", "resampler", "layer"
  };

  private final List<Mission> missions = new ArrayList<>();
  private boolean hasWideDem;

  void note(Mission mission) {
    missions.add(mission);
  }

  void note(OpenSite site) {
    note(site.mission());
    hasWideDem |= ReprojectedDem.isWide(site.terrain().stored());
  }

  /** A warning for each, once the command has run. */
  List<String> warnings(Subcommand command, ParseResult given) {
    Set<String> warnings = new LinkedHashSet<>();
    for (OptionSpec matched : given.matchedOptions()) {
      String option = matched.longestName();
      (command.hasUseFor(matched) ? ofOption(option) : Optional.of("here"))
          .ifPresent(reason -> warnings.add(option + " has no effect " + reason));
    }
    for (String layer : given.matchedOptionValue("--layer", List.<String>of())) {
      String name = layer.split("=", 2)[0].strip();
      if (!command.profilesLayers()
          && command.hasUseFor(given.matchedOption("--layer"))
          && !mayHold(mission -> isBounded(mission, name))) {
        warnings.add("--layer " + name + " has no effect here without --require");
      }
    }
    for (String assignment : given.matchedOptionValue("--set", List.<String>of())) {
      String[] parts = assignment.split("=", 2);
      (command.reads(parts[0]) ? ofSetting(parts[0], parts[1]) : Optional.of("here"))
          .ifPresent(reason -> warnings.add("--set " + parts[0] + " has no effect " + reason));
    }
    return List.copyOf(warnings);
  }

  private Optional<String> ofOption(String option) {
    return switch (option) {
      case "--centre" -> unless(hasWideDem, "except on a DEM of much of the Moon");
      case "--crater-unit" ->
          unless(
              mayHold(mission -> mission.site().craters().isPresent()),
              "without a catalogue of craters");
      case "--detector", "--stereo" ->
          unless(mayHold(mission -> uses(mission, "stereo")), "with ideal sensing");
      default -> Optional.empty();
    };
  }

  private Optional<String> ofSetting(String setting, String value) {
    String group = setting.substring(0, setting.lastIndexOf('.'));
    String key = setting.substring(group.length() + 1);
    if (Subcommand.isAmong(group, CHOSEN_KINDS) && !mayHold(mission -> uses(mission, group))) {
      return Optional.of("while " + group + " is not in use");
    }
    return unless(
        mayHold(
            mission -> isSame(mission.settings().getOrDefault(group, Map.of()).get(key), value)),
        "since another option sets it");
  }

  /** Of a command that has told of no mission, anything may be true. */
  private boolean mayHold(Predicate<Mission> condition) {
    return missions.isEmpty() || missions.stream().anyMatch(condition);
  }

  private static boolean uses(Mission mission, String kindOrGroup) {
    return PluginRequirements.inUse(mission).stream()
        .anyMatch(group -> Subcommand.isAmong(group, kindOrGroup));
  }

  private static boolean isBounded(Mission mission, String layer) {
    return mission.site().layer(layer).filter(own -> !own.requirements().isEmpty()).isPresent();
  }

  private static boolean isSame(@Nullable Object kept, String given) {
    return kept instanceof Number number
        ? Text.number(given).stream().allMatch(value -> value == number.doubleValue())
        : !(kept instanceof String text) || text.strip().equalsIgnoreCase(given.strip());
  }

  private static Optional<String> unless(boolean isUsed, String reason) {
    return isUsed ? Optional.empty() : Optional.of(reason);
  }
}
