package org.shadownav.simulation.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;

/**
 * The ground that no route may enter: the zones, and wherever a layer breaks a requirement or is
 * unknown.
 */
public final class KeepOut {
  private final List<KeepOutZone> zones;
  private final List<Predicate<MapPoint>> interiors;
  private final List<OpenLayer> required;

  public KeepOut(List<KeepOutZone> zones, List<OpenLayer> layers, Projection projection) {
    this.zones = zones;
    interiors = zones.stream().map(zone -> zone.interior(projection)).toList();
    required = layers.stream().filter(open -> !open.layer().requirements().isEmpty()).toList();
  }

  public List<KeepOutZone> zones() {
    return zones;
  }

  /** The layers that have a requirement. */
  public List<OpenLayer> required() {
    return required;
  }

  public boolean isEmpty() {
    return zones.isEmpty() && required.isEmpty();
  }

  public boolean holds(MapPoint point) {
    for (Predicate<MapPoint> interior : interiors) {
      if (interior.test(point)) {
        return true;
      }
    }
    return breaksRequirement(point);
  }

  public boolean breaksRequirement(MapPoint point) {
    for (OpenLayer open : required) {
      if (open.layer().rulesOut(open.values().at(point))) {
        return true;
      }
    }
    return false;
  }

  /** Why a place cannot be used, as the rest of a sentence. */
  public Optional<String> objectionAt(MapPoint point) {
    return Stream.concat(
            IntStream.range(0, zones.size())
                .filter(i -> interiors.get(i).test(point))
                .mapToObj(i -> "is in the keep-out zone " + Text.quote(zones.get(i).name())),
            required.stream().flatMap(open -> open.objectionAt(point).stream()))
        .findFirst();
  }

  /**
   * Where a course enters each zone and breaks each layer's requirements, as the rest of a
   * sentence.
   */
  public List<String> breachesOf(Course course, ElevationProfile profile) {
    List<String> breaches = new ArrayList<>();
    for (int i = 0; i < zones.size(); i++) {
      Predicate<MapPoint> inside = interiors.get(i);
      String name = zones.get(i).name();
      profile.samples().stream()
          .filter(sample -> inside.test(sample.point()))
          .findFirst()
          .ifPresent(
              sample ->
                  breaches.add(
                      "enters the keep-out zone “"
                          + name
                          + "” at "
                          + Text.distance(sample.distance())));
    }
    for (OpenLayer open : required) {
      open.breachOf(course).ifPresent(breaches::add);
    }
    return breaches;
  }

  /** What it consists of, as the plural subject of a sentence. */
  public String words() {
    return Stream.of(
            zones.isEmpty() ? "" : "keep-out zones",
            required.isEmpty()
                ? ""
                : required.stream()
                    .flatMap(
                        open ->
                            open.layer().requirements().stream().map(bound -> open.name() + bound))
                    .collect(Collectors.joining(" or ", "cells that are unknown or break ", "")))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" and "));
  }
}
