package org.shadownav.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.files.ZoneFile;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.views.Dialogs;

/** Imports routes and keep-out zones into the open mission. */
final class VectorImports {
  private static final String[] EXTENSIONS = {
    "geojson", "json", "xpjson", "kml", "kmz", "csv", "tsv", "txt", "shp", "gpkg", "gpx", "wkt"
  };

  private final PlannerModel planner;
  private final MissionDocument document;
  private final Dialogs dialogs;

  VectorImports(PlannerModel planner, Dialogs dialogs) {
    this.planner = planner;
    this.dialogs = dialogs;
    document = planner.document();
  }

  void routes() {
    dialogs
        .fileToOpen("Import Routes", Dialogs.Kind.of("Routes", EXTENSIONS))
        .ifPresent(this::routes);
  }

  /** A file that has keep-out zones and no route is offered as those. */
  void routes(Path file) {
    Terrain terrain = document.terrain();
    planner
        .background()
        .run("The routes could not be imported", () -> read(file, terrain), Runnable::run);
  }

  /** Off the UI thread: gives what is to be done on it. */
  private Runnable read(Path file, Terrain terrain) {
    try {
      RouteFile.Imported imported = RouteFile.imported(file, terrain);
      return () ->
          new SiteFiles(planner, dialogs)
              .centreOn(
                  LoadedSite.middleOf(imported.routes()),
                  () -> {
                    if (document.terrain() == terrain) {
                      add(file, imported);
                    } else {
                      routes(file);
                    }
                  });
    } catch (InputException noRoute) {
      try {
        ZoneFile.Imported zones = ZoneFile.read(file, terrain);
        return () -> offer(noRoute, zones);
      } catch (InputException noZone) {
        throw noRoute;
      }
    }
  }

  private void offer(InputException noRoute, ZoneFile.Imported imported) {
    String question =
        noRoute.getMessage()
            + ".\n\nImport it as "
            + Text.count(imported.zones().size(), "keep-out zone")
            + "?";
    if (dialogs.choose("Import Keep-Out Zones", question, "&Import", "Cancel") == 0) {
      add(imported);
    }
  }

  private void add(Path file, RouteFile.Imported imported) {
    Terrain terrain = document.terrain();
    planner.routes().add("Import Routes", imported.routes());
    List<MapPoint> points =
        imported.routes().stream()
            .flatMap(route -> route.waypoints().stream())
            .map(terrain.projection()::toMap)
            .toList();
    planner.map().flyTo(points.stream().filter(terrain::contains).toList());
    List<String> notes = new ArrayList<>(imported.notes());
    if (!points.stream().allMatch(terrain::contains)) {
      notes.add(
          file
              + ": some waypoints lie outside the DEM, so their route cannot be evaluated"
              + (ReprojectedDem.isWide(terrain.stored())
                  ? "; move the DEM's centre to them, on the site's page"
                  : ""));
    }
    document.addImportNotes(imported.notes());
    tell(notes);
  }

  void zones() {
    Terrain terrain = document.terrain();
    dialogs
        .fileToOpen("Import Keep-Out Zones", Dialogs.Kind.of("Keep-out zones", EXTENSIONS))
        .ifPresent(
            file ->
                planner
                    .background()
                    .run(
                        "The zones could not be imported",
                        () -> ZoneFile.read(file, terrain),
                        this::add));
  }

  private void add(ZoneFile.Imported imported) {
    Mission mission = document.mission();
    document.edit(
        "Import Keep-Out Zones",
        mission.withZones(
            Stream.concat(mission.zones().stream(), imported.zones().stream()).toList()));
    document.addImportNotes(imported.notes());
    tell(imported.notes());
  }

  /** The first note says what was understood, and the others are warnings. */
  private void tell(List<String> notes) {
    planner.say(notes.get(0));
    dialogs.warn(notes.subList(1, notes.size()));
  }
}
