package org.shadownav.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.MapErrors;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.terrain.SiteGrid;
import org.shadownav.terrain.Terrain;

/**
 * The craters of one run: where they are, and where the orbital map says that they are. They are
 * made as they are asked for, yet depend only on the seed. For one thread.
 */
public final class World {
  /**
   * The spread of the logarithm of a true depth about the one that a picture's shading suggests.
   * {@code benchmark depths} measures 0.26 to 0.29 on synthetic ground.
   */
  private static final double DEPTH_SPREAD = 0.25;

  /** A crater's entry on the map is sought this many standard deviations from the crater. */
  private static final double ERROR_REACH = 5;

  /** Metres by which a search of the DEM goes further than it was asked to. */
  private static final double SEARCH_AHEAD = 60;

  private final WorldModel model;
  private final Settings settings;
  private final MapErrors errors;
  private final MapFrame frame;
  private final long seed;
  private final StatisticalCraters statistical;

  /**
   * Metres by which a rim on the map and the true one are hardly ever apart, but for its diameter's
   * error.
   */
  private final double margin;

  private final Map<Integer, Landmark> catalogued = new HashMap<>();
  private final Map<Integer, Optional<Landmark>> imaged = new HashMap<>();
  private final Map<Crater, Optional<Landmark>> extracted = new IdentityHashMap<>();

  /** The last search of the DEM for craters, which serves until a question reaches beyond it. */
  private List<Crater> searched = List.of();

  private MapPoint searchedAt = new MapPoint(0, 0);
  private double searchedTo = -1;

  World(WorldModel model, MapFrame frame, long seed) {
    this.model = model;
    this.frame = frame;
    this.seed = seed;
    settings = model.settings;
    errors = model.errors;
    statistical = new StatisticalCraters(model, frame, seed);
    margin = frame.greatestError() + ERROR_REACH * errors.placeError() * errors.shadowFactor();
  }

  public MapFrame frame() {
    return frame;
  }

  public Terrain terrain() {
    return model.search.terrain();
  }

  /** The DEM's height under a point of the ground; NaN where it is unknown. */
  public double height(double x, double y) {
    return terrain().height(frame.toDem(new MapPoint(x, y)));
  }

  /** Whether the DEM leaves the line from a camera so high to a point on the ground clear. */
  public boolean isInSight(double cameraHeight, MapPoint from, MapPoint to) {
    return terrain().isInSight(cameraHeight, frame.toDem(from), frame.toDem(to));
  }

  /** Those of so many metres across or more. */
  Rocks rocks(double narrowest) {
    return new Rocks(terrain().corner(), seed, narrowest);
  }

  /** The real craters that a map could have, whose rims pass within a distance of a point. */
  public List<Landmark> landmarksNear(MapPoint point, double distance) {
    return cratersNear(point, distance, model.law.smallest());
  }

  /** The same with smaller statistical craters too, down to so many metres across. */
  public List<Landmark> cratersNear(MapPoint point, double distance, double narrowest) {
    return cratersNear(point, distance, narrowest, 0);
  }

  /** The same without the statistical craters whose depth over diameter is under some ratio. */
  List<Landmark> cratersNear(MapPoint point, double distance, double narrowest, double shallowest) {
    List<Landmark> found = new ArrayList<>();
    Consumer<Landmark> keep =
        landmark -> {
          if (landmark.shape().isPresent() && landmark.truth().distanceToRim(point) <= distance) {
            found.add(landmark);
          }
        };
    listed(point, distance, keep);
    statistical.around(point, distance, narrowest, shallowest, 1, keep);
    return found;
  }

  /**
   * The craters of the orbital map whose rims pass within a distance of a point, in the order in
   * which a catalogue of them would give them.
   */
  public List<Crater> mappedNear(MapPoint point, double distance) {
    List<Crater> found = new ArrayList<>();
    Consumer<Landmark> keep =
        landmark ->
            landmark
                .mapped()
                .filter(crater -> crater.distanceToRim(point) <= distance)
                .ifPresent(found::add);
    listed(point, distance, keep);
    if (settings.get(LandmarkSettings.STATISTICAL)) {
      double growth = Math.exp(ERROR_REACH * errors.diameterError());
      statistical.around(point, distance + margin, model.law.smallest(), 0, growth, keep);
    }
    found.sort(CraterCatalogue.ORDER);
    return found;
  }

  /** Whether a crater's shape is in the DEM's heights already. */
  boolean isInDem(Landmark landmark) {
    return landmark.origin() == LandmarkOrigin.EXTRACTED
        || landmark.origin() != LandmarkOrigin.STATISTICAL
            && landmark.truth().diameter() > model.law.largest()
            && SizeFrequencyLaw.resolves(terrain(), landmark.truth().diameter());
  }

  /** The catalogued, imaged and extracted craters that may come within a distance of a point. */
  private void listed(MapPoint point, double distance, Consumer<Landmark> found) {
    double reach =
        distance + margin + DemCraterSearch.EXACT_UP_TO * ERROR_REACH * errors.diameterError() / 2;
    for (int index : model.catalogue.indicesNear(point, reach)) {
      found.accept(catalogued.computeIfAbsent(index, this::drawCatalogued));
    }
    for (int index : model.quality.imaged().catalogue().indicesNear(point, reach)) {
      imaged.computeIfAbsent(index, this::drawImaged).ifPresent(found);
    }
    double loosest =
        distance
            + margin
            + ERROR_REACH
                * DemCraterSearch.misplacement(
                    DemCraterSearch.WIDEST_LANDMARK, errors.placeError());
    MapPoint onDem = frame.toDem(point);
    if (onDem.distanceTo(searchedAt) + loosest > searchedTo) {
      searchedAt = onDem;
      searchedTo = loosest + SEARCH_AHEAD;
      searched = model.search.near(onDem, searchedTo, 0, DemCraterSearch.WIDEST_LANDMARK);
    }
    for (Crater crater : searched) {
      if (crater.distanceToRim(onDem) <= loosest) {
        extracted.computeIfAbsent(crater, this::drawExtracted).ifPresent(found);
      }
    }
  }

  /** The catalogue is the map, so it is the true crater that is moved. */
  private Landmark drawCatalogued(int index) {
    Crater listed = model.catalogue.craters().get(index);
    RandomGenerator random = streamOf(listed, "catalogued");
    boolean mapped = settings.get(LandmarkSettings.CATALOGUED);
    if (random.nextDouble() < errors.falseShare() && mapped) {
      return Landmark.falseEntry(listed, LandmarkOrigin.CATALOGUED);
    }
    Crater truth =
        misread(
            new Crater(frame.toGround(listed.centre()), listed.diameter()),
            model.quality.placeError(listed.centre()),
            errors.diameterError(),
            random);
    double depthRatio =
        listed.depth().isPresent()
            ? listed.depth().getAsDouble() / listed.diameter()
            : settings.get(LandmarkSettings.DEPTH_RATIO);
    SurfaceFeature.Pit shape =
        SurfaceFeature.Pit.draw(
            truth.centre(), truth.diameter(), depthRatio, unevenness(truth), random);
    // Where the catalogue is left off the map, a picture may still have put its crater there.
    CraterCatalogue pictured = model.quality.imaged().catalogue();
    Optional<Crater> found =
        mapped
            ? Optional.empty()
            : ImagedMap.indexOf(listed, pictured)
                .map(pictured.craters()::get)
                .filter(model.quality::isMapped);
    return found.isPresent()
        ? Landmark.of(shape, LandmarkOrigin.IMAGED, found)
        : Landmark.of(
            shape, LandmarkOrigin.CATALOGUED, mapped ? Optional.of(listed) : Optional.empty());
  }

  /**
   * It is real with the finder's confidence. Empty if it is too small for the map, or if the
   * catalogue has it.
   */
  private Optional<Landmark> drawImaged(int index) {
    FoundCrater found = model.quality.imaged().craters().get(index);
    Crater entry = found.crater();
    if (!model.quality.isMapped(entry) || ImagedMap.indexOf(entry, model.catalogue).isPresent()) {
      return Optional.empty();
    }
    RandomGenerator random = streamOf(entry, "imaged");
    if (random.nextDouble() >= found.confidence()) {
      return Optional.of(Landmark.falseEntry(entry, LandmarkOrigin.IMAGED));
    }
    Crater truth =
        misread(
            new Crater(frame.toGround(entry.centre()), entry.diameter()),
            model.quality.imagedPlaceError(entry.diameter() * measured(entry)),
            model.quality.imagedDiameterError(entry.diameter()),
            random);
    double depthRatio =
        entry.depth().isEmpty()
            ? model.ages.drawDepthRatio(random)
            : Math.min(
                0.2,
                entry.depth().getAsDouble()
                    / entry.diameter()
                    * Math.exp(DEPTH_SPREAD * random.nextGaussian()));
    return Optional.of(
        Landmark.of(
            SurfaceFeature.Pit.draw(
                truth.centre(), truth.diameter(), depthRatio, unevenness(truth), random),
            LandmarkOrigin.IMAGED,
            Optional.of(entry)));
  }

  /**
   * The DEM is the ground, so it is the entry that is moved. Empty if the catalogue or a picture
   * has the same crater.
   */
  private Optional<Landmark> drawExtracted(Crater found) {
    if (model.quality.imaged().has(found)
        || settings.get(LandmarkSettings.CATALOGUED)
            && model.catalogue.near(found.centre(), 1.2 * found.diameter()).stream()
                .anyMatch(listed -> DemCraterSearch.areOne(listed, found))) {
      return Optional.empty();
    }
    RandomGenerator random = streamOf(found, "extracted");
    MapPoint centre = frame.fromDem(found.centre());
    Crater entry =
        misread(
            new Crater(frame.toMap(centre), found.diameter()),
            DemCraterSearch.misplacement(found.diameter(), errors.placeError()),
            errors.diameterError(),
            random);
    return Optional.of(
        Landmark.of(
            new SurfaceFeature.Pit(
                centre,
                found.diameter(),
                found.depth().orElseThrow(),
                model.profileOf(found),
                RimOutline.draw(unevenness(found), random)),
            LandmarkOrigin.EXTRACTED,
            settings.get(LandmarkSettings.EXTRACTED) ? Optional.of(entry) : Optional.empty()));
  }

  /** A crater's draws go by its place on the site, and not by its row in a file. */
  private RandomGenerator streamOf(Crater crater, String purpose) {
    return Seeds.stream(SiteGrid.seedAt(terrain(), crater.centre(), seed), purpose);
  }

  private double unevenness(Crater crater) {
    return model.unevenness * measured(crater);
  }

  /**
   * A wide crater is measured over many pixels, so its errors in metres stop growing with its size.
   */
  private static double measured(Crater crater) {
    return Math.min(1, DemCraterSearch.EXACT_UP_TO / crater.diameter());
  }

  /** With an error of place in metres on each axis, and one of diameter as a share of it. */
  static Crater misread(
      Crater crater, double placeError, double diameterError, RandomGenerator random) {
    MapPoint shift = MapFrame.scattered(placeError, random);
    return new Crater(
        crater.centre().plus(shift.x(), shift.y()),
        crater.diameter() * Math.exp(diameterError * measured(crater) * random.nextGaussian()));
  }
}
