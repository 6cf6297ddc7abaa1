package org.shadownav.ui.model.craters;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.application.OpenSite;
import org.shadownav.application.craters.SitePictureReview;
import org.shadownav.imagery.PlacedPicture;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.LightDirection;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.SitePictures;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.runtime.BackgroundExecutor;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;
import org.shadownav.ui.model.runtime.StatusLine;

/** Keeps the mission's pictures open and searched, and their map in step with its edits. */
public final class PictureState {
  private static final String JOB = "Finding craters";

  private final MissionDocument document;
  private final MapState view;
  private final Events events;
  private final Jobs jobs;
  private final BackgroundExecutor background;
  private final StatusLine status;
  private final Supplier<PluginSet> plugins;
  private List<Object> subject = List.of();
  private SiteImagery imagery = SiteImagery.NONE;
  private List<SiteImagery.PictureFacts> facts = List.of();
  private ImagedMap map = ImagedMap.EMPTY;
  private int chosen;

  public PictureState(
      MissionDocument document,
      MapState view,
      Events events,
      Jobs jobs,
      BackgroundExecutor background,
      StatusLine status,
      Supplier<PluginSet> plugins) {
    this.document = document;
    this.view = view;
    this.events = events;
    this.jobs = jobs;
    this.background = background;
    this.status = status;
    this.plugins = plugins;
    events.on(this::follow, Change.MISSION);
    events.on(this::search, Change.SITE);
    if (!images().isEmpty()) {
      background.later(this::follow);
    }
  }

  public SiteImagery imagery() {
    return imagery;
  }

  /** Empty until the search has ended. */
  public ImagedMap map() {
    return map;
  }

  public boolean isSearched() {
    return !facts.isEmpty();
  }

  public boolean isSearching() {
    return jobs.isRunning(JOB);
  }

  public List<SiteImage> images() {
    return document.mission().site().images();
  }

  /** The index of the picture that the list has selected; -1 if there is no picture. */
  public int chosen() {
    return Math.min(chosen, images().size() - 1);
  }

  public void choose(int index) {
    chosen = Math.max(0, index);
    events.fire(Change.LAYERS);
  }

  /** What the search found out about the chosen picture. */
  public Optional<SiteImagery.PictureFacts> facts() {
    return facts.stream().skip(Math.max(0, chosen())).findFirst();
  }

  private List<Object> wanted() {
    return List.of(document.terrain(), SitePictures.subject(document.mission(), plugins.get()));
  }

  private void follow() {
    if (!wanted().equals(subject)) {
      search();
    } else if (isSearched() && !map.edits().equals(document.mission().craterEdits())) {
      map = map.with(document.mission().craterEdits());
      events.fire(Change.LAYERS);
    }
  }

  /** Opens the pictures, shows them, and then searches them. Finished tiles come from the cache. */
  public void search() {
    subject = wanted();
    jobs.cancel(JOB);
    facts = List.of();
    map = ImagedMap.EMPTY;
    if (imagery != SiteImagery.NONE) {
      show(SiteImagery.NONE);
    }
    if (images().isEmpty()) {
      return;
    }
    List<Object> asked = subject;
    OpenSite site = document.openSite(plugins.get());
    background.run(
        "The pictures could not be opened",
        () -> SitePictureReview.open(site),
        opened -> {
          if (subject != asked) {
            opened.close();
            return;
          }
          jobs.start(
              JOB,
              "The pictures could not be searched",
              job -> SitePictureReview.search(site, opened, job),
              this::take);
          show(opened);
        });
  }

  private void show(SiteImagery opened) {
    imagery.close();
    imagery = opened;
    events.fire(Change.LAYERS);
  }

  private void take(SiteImagery.Result result) {
    facts = result.pictures();
    map = new ImagedMap(result.survey(), document.mission().craterEdits());
    events.fire(Change.LAYERS);
  }

  /** Adds a picture to the site and flies to it, unless it is refused. */
  public void add(Path file) {
    SiteImage image = SiteImage.of(file.toAbsolutePath().toString());
    if (images().stream().anyMatch(other -> other.location().equals(image.location()))) {
      status.say(file + " is one of the site's pictures already.");
      return;
    }
    OpenSite site = document.openSite(plugins.get()).with(with(List.of(image)));
    background.run(
        "The picture could not be added",
        () -> {
          try (SiteImagery alone = SitePictureReview.open(site)) {
            return alone.bounds();
          }
        },
        bounds -> {
          chosen = images().size();
          document.edit(
              "Add Picture", with(Stream.concat(images().stream(), Stream.of(image)).toList()));
          view.flyTo(
              List.of(
                  new MapPoint(bounds.minX(), bounds.minY()),
                  new MapPoint(bounds.maxX(), bounds.maxY())));
        });
  }

  public void remove() {
    List<SiteImage> rest = new ArrayList<>(images());
    rest.remove(chosen());
    document.edit("Remove Picture", with(rest));
  }

  /** Gives the chosen picture another shift. The edits that lie on it move with it. */
  public void shift(MapPoint shift) {
    SiteImage before = images().get(chosen());
    Optional<PlacedPicture> placed = imagery.pictures().stream().skip(chosen()).findFirst();
    CraterEdits edits =
        document
            .mission()
            .craterEdits()
            .shifted(
                point ->
                    placed
                        .filter(
                            picture -> !Double.isNaN(picture.brightness(point.x(), point.y(), 0)))
                        .isPresent(),
                shift.plus(-before.shift().x(), -before.shift().y()),
                document.terrain().projection());
    if (!shift.equals(before.shift())) {
      document.edit("Shift Picture", withChosen(before.withShift(shift)).withCraterEdits(edits));
    }
  }

  /** Gives the chosen picture's light, or has it worked out. */
  public void light(Optional<LightDirection> light) {
    document.edit("Change Picture's Light", withChosen(images().get(chosen()).withLight(light)));
  }

  private Mission withChosen(SiteImage image) {
    List<SiteImage> changed = new ArrayList<>(images());
    changed.set(chosen(), image);
    return with(changed);
  }

  private Mission with(List<SiteImage> images) {
    return document.mission().withSite(document.mission().site().withImages(images));
  }
}
