package org.shadownav.ui;

import java.nio.file.Path;
import org.shadownav.gis.vector.formats.VectorFile;
import org.shadownav.mission.layers.SiteLayer;
import org.shadownav.simulation.HostedSite;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.LayerEditor;
import org.shadownav.ui.views.Dialogs;

/** Adds the user's rasters to the mission as layers. */
record LayerFiles(PlannerModel planner, Dialogs dialogs) {
  void choose(Runnable added) {
    dialogs
        .fileToOpen(
            "Add Layer",
            Dialogs.Kind.of(
                "Rasters", "tif", "tiff", "cub", "lbl", "img", "xml", "lblx", "jp2", "asc", "vrt",
                "nc"))
        .ifPresent(file -> add(file, added));
  }

  /** It is opened first, so that a file that is of no use leaves the mission as it is. */
  void add(Path file, Runnable added) {
    HostedSite site = planner.layers().site();
    SiteLayer layer =
        new SiteLayer(
            SiteLayer.nameFrom(VectorFile.baseName(file), site.mission().site()::layer),
            file.toAbsolutePath().toString(),
            true);
    planner
        .jobs()
        .start(
            "Opening the layer",
            "The layer could not be added",
            job -> site.ground().layers().open(layer, site, job).values().notes(),
            notes -> {
              new LayerEditor(planner.document()).add(layer);
              planner.map().setVisible(Layer.of(layer), true);
              planner.document().addImportNotes(notes);
              added.run();
            });
  }
}
