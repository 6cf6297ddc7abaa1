package org.shadownav.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.application.OpenSite;
import org.shadownav.application.craters.PictureLocation;
import org.shadownav.application.craters.SitePictureReview;
import org.shadownav.base.text.Text;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.LightDirection;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.craters.CraterEditor;
import org.shadownav.ui.model.craters.PictureState;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Dialogs;

/** The commands on the site's pictures and their craters, with the questions that they ask. */
final class PictureActions {
  static final Dialogs.Kind PICTURES =
      Dialogs.Kind.of("Orbital pictures", "tif", "tiff", "cub", "lbl", "img", "xml", "lblx", "jp2");

  private final PlannerModel planner;
  private final PictureState pictures;
  private final Dialogs dialogs;

  PictureActions(PlannerModel planner, Dialogs dialogs) {
    this.planner = planner;
    this.dialogs = dialogs;
    pictures = planner.pictures();
  }

  void register(Actions commands, Runnable showView) {
    BooleanSupplier any = () -> !pictures.images().isEmpty();
    CraterEditor editor = planner.craters();
    commands.add(
        "addPicture",
        () ->
            dialogs
                .fileToOpen("Add Orbital Picture", PICTURES)
                .ifPresent(
                    file -> {
                      showView.run();
                      add(file);
                    }));
    commands.add("removePicture", any, pictures::remove);
    commands.add("shiftPicture", any, this::askShift);
    commands.add("lightPicture", any, this::askLight);
    commands.add(
        "alignPicture",
        () -> pictures.facts().flatMap(SiteImagery.PictureFacts::alignment).isPresent(),
        () -> pictures.shift(pictures.facts().orElseThrow().aligned().shift()));
    commands.add(
        "searchPictures", () -> any.getAsBoolean() && !pictures.isSearching(), pictures::search);
    commands.add("editCraters", pictures::isSearched, () -> editor.setEditing(!editor.isEditing()));
    commands.add(
        "discardCraterEdits",
        () -> !planner.document().mission().craterEdits().equals(CraterEdits.NONE),
        editor::discardEdits);
    commands.add("exportCraters", pictures::isSearched, this::export);
  }

  /** Adds a picture to the site. A DEM of much of the Moon is first centred on it. */
  void add(Path file) {
    OpenSite site = planner.document().openSite(planner.plugins());
    planner
        .background()
        .run(
            "The picture could not be added",
            () -> PictureLocation.of(file, site),
            place ->
                new SiteFiles(planner, dialogs)
                    .centreOn(Optional.of(place), () -> pictures.add(file)));
  }

  private void askShift() {
    MapPoint shift = pictures.images().get(pictures.chosen()).shift();
    dialogs.ask(
        "Shift Picture",
        "Metres to move it along the map's x and y:",
        Text.plain(shift.x()) + ", " + Text.plain(shift.y()),
        text -> pictures.shift(SiteImage.parseShift(text)));
  }

  private void askLight() {
    dialogs.ask(
        "Picture's Light",
        "Azimuth (clockwise from the picture's top) and elevation, in degrees. Leave it empty to"
            + " have the light worked out:",
        pictures
            .images()
            .get(pictures.chosen())
            .light()
            .map(light -> Text.plain(light.azimuth()) + ", " + Text.plain(light.elevation()))
            .orElse(""),
        text ->
            pictures.light(
                Optional.of(text).filter(given -> !given.isBlank()).map(LightDirection::parse)));
  }

  private void export() {
    OpenSite site = planner.document().openSite(planner.plugins());
    ImagedMap map = pictures.map();
    List<Path> inputs =
        Stream.concat(site.inputs().stream(), planner.document().file().stream()).toList();
    dialogs
        .fileToSave(
            "Export Craters",
            Dialogs.Kind.of("Craters: .csv or .geojson", "csv", "geojson"),
            site.mission().name() + " craters.csv")
        .ifPresent(
            file ->
                planner
                    .background()
                    .run(
                        "The craters could not be exported",
                        () -> {
                          SitePictureReview.export(map, site.terrain(), file, inputs);
                          return "Wrote " + file;
                        },
                        planner::say));
  }
}
