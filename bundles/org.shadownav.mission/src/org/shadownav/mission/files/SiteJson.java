package org.shadownav.mission.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Site;
import org.shadownav.mission.layers.SiteLayer;

/** The site and the places in a mission's file. */
final class SiteJson {
  private SiteJson() {}

  /** Its paths are taken from a folder. */
  static Site read(LocatedJson site, Path folder) {
    site.allowOnly("dem", "craters", "far", "coarse", "centre", "craterUnit", "images", "layers");
    UnaryOperator<String> resolved = path -> folder.resolve(path).normalize().toString();
    UnaryOperator<String> located = dem -> Site.isFile(dem) ? resolved.apply(dem) : dem;
    return InputException.at(
        site.place(),
        () ->
            new Site(
                located.apply(site.get("dem").text()),
                site.find("craters").map(craters -> folder.resolve(craters.text()).normalize()),
                site.find("far").map(LocatedJson::text).map(located),
                site.find("coarse").map(LocatedJson::text).map(located),
                site.find("centre").map(SiteJson::place),
                site.find("craterUnit").map(LocatedJson::text),
                site.find("images").map(LocatedJson::items).orElse(List.of()).stream()
                    .map(SiteImage::read)
                    .map(image -> image.withLocation(located.apply(image.location())))
                    .toList(),
                site.find("layers").map(LocatedJson::items).orElse(List.of()).stream()
                    .map(SiteLayer::read)
                    .map(layer -> layer.relocated(resolved))
                    .toList()));
  }

  /** With each path as a function spells it. */
  static JsonObject of(Site site, Function<Path, String> spelt) {
    UnaryOperator<String> located = dem -> Site.isFile(dem) ? spelt.apply(Path.of(dem)) : dem;
    JsonObject json = new JsonObject().put("dem", located.apply(site.dem()));
    site.craters().map(spelt).ifPresent(craters -> json.put("craters", craters));
    site.far().map(located).ifPresent(far -> json.put("far", far));
    site.coarse().map(located).ifPresent(coarse -> json.put("coarse", coarse));
    site.centre().ifPresent(centre -> json.put("centre", of(centre)));
    site.craterUnit().ifPresent(unit -> json.put("craterUnit", unit));
    if (!site.images().isEmpty()) {
      json.put(
          "images",
          site.images().stream()
              .map(image -> image.withLocation(located.apply(image.location())).json())
              .toList());
    }
    if (!site.layers().isEmpty()) {
      json.put(
          "layers",
          site.layers().stream()
              .map(layer -> layer.relocated(path -> spelt.apply(Path.of(path))).json())
              .toList());
    }
    return json;
  }

  static JsonObject of(Place place) {
    return new JsonObject().put("lat", place.latitude()).put("lon", place.longitude());
  }

  /** An object that holds nothing else. */
  static Place place(LocatedJson point) {
    return position(point.allowOnly("lat", "lon"));
  }

  static Place position(LocatedJson point) {
    return InputException.at(
        point.place(), () -> new Place(point.get("lat").number(), point.get("lon").number()));
  }
}
