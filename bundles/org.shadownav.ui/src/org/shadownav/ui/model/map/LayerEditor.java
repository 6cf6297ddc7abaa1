package org.shadownav.ui.model.map;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.layers.ColourScheme;
import org.shadownav.mission.layers.Requirement;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.Selection;

/**
 * The edits of a mission's layers. Those that take text complain with an IllegalArgumentException.
 */
public record LayerEditor(MissionDocument document) {
  /** Adds one, and selects it. */
  public void add(SiteLayer layer) {
    put("Add Layer", layer.name(), layer);
  }

  private void put(String edit, String name, SiteLayer layer) {
    Mission mission = document.mission();
    document.edit(
        edit,
        mission.withSite(mission.site().withLayer(name, layer)),
        new Selection(Selection.LAYER + Layer.of(layer).key(), document.selection().route(), -1));
  }

  public void remove(SiteLayer layer) {
    Site site = document.mission().site();
    document.edit(
        "Remove Layer",
        document
            .mission()
            .withSite(
                site.withLayers(
                    site.layers().stream().filter(other -> !other.equals(layer)).toList())));
  }

  public void rename(SiteLayer layer, String name) {
    put("Rename Layer", layer.name(), layer.named(name.strip()));
  }

  /** Takes bounds such as {@code >2 <110}, or none. */
  public void require(SiteLayer layer, String bounds) {
    put(
        "Change Requirement",
        layer.name(),
        layer.requiring(
            Stream.of(
                    bounds
                        .replaceAll(Pattern.quote(layer.name()) + "\\s*(?=[<>≤≥])", "")
                        .split("(?=[<>≤≥])"))
                .map(bound -> bound.replaceFirst("(,|and)\\s*$", ""))
                .filter(bound -> !bound.isBlank())
                .map(Requirement::parse)
                .toList()));
  }

  public void colour(SiteLayer layer, Optional<ColourScheme> scheme) {
    put("Change Colours", layer.name(), layer.coloured(scheme, layer.range()));
  }

  /** Takes the two ends, as {@code 40 to 120}, or nothing. */
  public void stretch(SiteLayer layer, String ends) {
    put(
        "Change Range",
        layer.name(),
        layer.coloured(
            layer.colours(),
            Stream.of(ends.strip().split("\\s*(?:to|,\\s|\\s)\\s*"))
                .filter(end -> !end.isEmpty())
                .map(
                    end ->
                        Text.number(end)
                            .orElseThrow(
                                () ->
                                    new IllegalArgumentException(
                                        Text.quote(end)
                                            + " is no number; expected two, as in 40 to 120")))
                .toList()));
  }
}
