package org.shadownav.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.views.Dialogs;

/** Changes the DEMs and the crater catalogue of the open mission. */
final class SiteFiles {
  static final Dialogs.Kind DEM =
      Dialogs.Kind.of(
          "DEMs", "tif", "tiff", "lbl", "img", "xml", "lblx", "asc", "cub", "jp2", "vrt", "gpkg");
  static final Dialogs.Kind CRATERS =
      Dialogs.Kind.of(
          "Crater catalogues",
          "csv",
          "tsv",
          "txt",
          "scc",
          "geojson",
          "json",
          "shp",
          "diam",
          "gpkg",
          "gpx",
          "kml",
          "kmz",
          "wkt");

  private final MissionDocument document;
  private final Dialogs dialogs;
  private final SiteOpener opener;

  SiteFiles(PlannerModel planner, Dialogs dialogs) {
    document = planner.document();
    this.dialogs = dialogs;
    opener = new SiteOpener(planner, dialogs);
  }

  void chooseDem() {
    dialogs
        .fileToOpen("Change DEM", DEM)
        .ifPresent(dem -> moveTo("Change DEM", document.mission().site().withDem(dem.toString())));
  }

  void chooseCraters() {
    dialogs.fileToOpen("Choose Crater Catalogue", CRATERS).ifPresent(this::useCraters);
  }

  void useCraters(Path file) {
    moveTo("Choose Crater Catalogue", document.mission().site().withCraters(Optional.of(file)));
  }

  void removeCraters() {
    moveTo("Remove Crater Catalogue", document.mission().site().withCraters(Optional.empty()));
  }

  void chooseFar() {
    dialogs
        .fileToOpen("Choose Far DEM", DEM)
        .ifPresent(
            dem ->
                moveTo(
                    "Choose Far DEM",
                    document.mission().site().withFar(Optional.of(dem.toString()))));
  }

  void removeFar() {
    moveTo("Remove Far DEM", document.mission().site().withFar(Optional.empty()));
  }

  void chooseCoarse() {
    dialogs
        .fileToOpen("Choose Coarse DEM", DEM)
        .ifPresent(
            dem ->
                moveTo(
                    "Choose Coarse DEM",
                    document.mission().site().withCoarse(Optional.of(dem.toString()))));
  }

  void removeCoarse() {
    moveTo("Remove Coarse DEM", document.mission().site().withCoarse(Optional.empty()));
  }

  void chooseCentre() {
    dialogs.ask(
        "Move Centre",
        "The latitude and longitude to work around, in degrees:",
        "",
        text ->
            moveTo(
                "Move Centre",
                document.mission().site().withCentre(Optional.of(Text.parsePlace(text)))));
  }

  /** Centres a DEM of much of the Moon on the first thing that is put on it, and then goes on. */
  void centreOn(Optional<Place> place, Runnable then) {
    Mission mission = document.mission();
    if (place.isPresent()
        && mission.site().centre().isEmpty()
        && mission.routes().isEmpty()
        && ReprojectedDem.isWide(document.terrain().stored())) {
      moveTo("Move Centre", mission.site().withCentre(place), then);
    } else {
      then.run();
    }
  }

  private void moveTo(String edit, Site site) {
    moveTo(edit, site, () -> {});
  }

  private void moveTo(String edit, Site site, Runnable then) {
    Mission moved = document.mission().withSite(site);
    opener.open(
        "The site could not be opened",
        moved,
        opened -> {
          opened
              .mission()
              .settings()
              .forEach(
                  (group, values) -> {
                    if (!values.equals(moved.settings().get(group))) {
                      document.edit("Change Setting", document.mission().withGroup(group, values));
                    }
                  });
          document.editSite(edit, opened);
          then.run();
        });
  }
}
