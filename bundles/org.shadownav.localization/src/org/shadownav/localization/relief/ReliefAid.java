package org.shadownav.localization.relief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.shadownav.api.Frame;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.ReliefMatch;
import org.shadownav.localization.estimator.Aid;
import org.shadownav.localization.estimator.Gaussian2;
import org.shadownav.localization.estimator.Hypotheses;
import org.shadownav.localization.estimator.ModelChances;
import org.shadownav.localization.estimator.PathPoint;
import org.shadownav.localization.estimator.TemplateSearch;
import org.shadownav.localization.estimator.Vector2;

/**
 * Holds the slopes that stereo sees against a map of them. Overlapping views are joined in a
 * mosaic, and each time that enough fresh ground has been seen, it is matched as a {@link
 * ReliefPatch}.
 */
public final class ReliefAid implements Aid {
  /** A patch is complete at so many m² of trusted ground, or after so many metres of driving. */
  private static final double PATCH_AREA = 220;

  private static final double PATCH_LENGTH = 12;

  /** Less ground than so many m² is not worth a match. */
  private static final double LEAST_AREA = 10;

  /** A view repeats the errors of the last, unless it is so many metres or degrees from it. */
  private static final double LEAST_MOVE = 0.5;

  private static final double LEAST_TURN = 15;

  /**
   * Among several, a map serves if it knows this share of the ground within so many metres of a
   * patch.
   */
  private static final double LEAST_KNOWN = 0.5;

  private static final double KNOWN_WITHIN = 8;

  /** Assumed: the chance at each patch that the map's quality changes. */
  private static final double MODEL_CHANGE = 0.02;

  /** The chance from which a picture's light is taken to come from the other side. */
  private static final double SURELY_REVERSED = 0.9;

  /** Places. */
  private static final int WIDEST_SEARCH = 40_000;

  private final MapPoint origin;
  private final List<SlopeMap> maps;
  private final TemplateSearch search;
  private final ModelChances chances = new ModelChances(ReliefPatch.odds(), MODEL_CHANGE);
  private final ReliefMosaic mosaic = new ReliefMosaic();
  private final List<Evidence> found = new ArrayList<>();
  private Frame frame = new Frame(new Offset(0, 0), 0, List.of());
  private PathPoint rover = new PathPoint(0, 0, 0, 0);
  private double viewedAt = Double.NEGATIVE_INFINITY;
  private double viewedHeading;

  /** Of the patch in hand: where it began, its m², and the sum of the metres driven times m². */
  private double begunAt = Double.NaN;

  private double area;
  private double drivenSum;
  private Supplier<Optional<ReliefMatch>> latest = Optional::empty;

  /** For a drive that starts at a place on the map, with the best map first. */
  public ReliefAid(MapPoint origin, List<SlopeMap> maps) {
    this.origin = origin;
    this.maps = maps;
    search = new TemplateSearch(origin, chances, WIDEST_SEARCH);
  }

  @Override
  public boolean add(Frame next, PathPoint reached) {
    boolean complete = reached.driven() - begunAt > PATCH_LENGTH && complete();
    frame = next;
    rover = reached;
    return complete;
  }

  @Override
  public boolean add(LocalRelief relief) {
    if (rover.driven() - viewedAt < LEAST_MOVE
        && Math.abs(Math.IEEEremainder(frame.heading() - viewedHeading, 360)) < LEAST_TURN) {
      return false;
    }
    viewedAt = rover.driven();
    viewedHeading = frame.heading();
    double gained =
        mosaic.add(relief, rover.x(), rover.y(), frame.heading(), frame.tilt().isPresent());
    begunAt = area == 0 && gained > 0 ? rover.driven() : begunAt;
    area += gained;
    drivenSum += gained * rover.driven();
    return area >= PATCH_AREA && complete();
  }

  private boolean complete() {
    ReliefMosaic.Block block = mosaic.take();
    boolean enough = area >= LEAST_AREA;
    if (enough) {
      found.add(new Seen(block, drivenSum / area, rover));
    }
    begunAt = Double.NaN;
    area = 0;
    drivenSum = 0;
    return enough;
  }

  @Override
  public Findings find(PathPoint reached, Vector2 drift) {
    Findings findings = new Findings(List.copyOf(found), List.of());
    found.clear();
    return findings;
  }

  @Override
  public Optional<ReliefMatch> reliefMatch() {
    return latest.get();
  }

  /** Its map and that map's light are chosen once it is known where it roughly lies. */
  private final class Seen implements Evidence {
    private final ReliefMosaic.Block block;
    private final double driven;
    private final PathPoint from;
    private Optional<Evidence> match = Optional.empty();

    Seen(ReliefMosaic.Block block, double driven, PathPoint from) {
      this.block = block;
      this.driven = driven;
      this.from = from;
    }

    @Override
    public double driven() {
      return driven;
    }

    @Override
    public void update(Hypotheses hypotheses) {
      if (match.isEmpty()) {
        Vector2 middle = block.middle();
        Gaussian2 correction = hypotheses.expected(driven, middle);
        MapPoint place = origin.plus(middle.x() + correction.x(), middle.y() + correction.y());
        Optional<SlopeMap> map =
            maps.stream()
                .filter(
                    one ->
                        one.known(place, KNOWN_WITHIN)
                                >= (maps.size() == 1 ? Double.MIN_VALUE : LEAST_KNOWN)
                            && !one.directions(place).isEmpty())
                .findFirst();
        if (map.isEmpty()) {
          return;
        }
        if (chances.of(ReliefPatch.REVERSED) > SURELY_REVERSED) {
          map.get().reverseLight();
          chances.forget();
        }
        ReliefPatch patch = new ReliefPatch(block, driven, map.get(), place);
        match = Optional.of(search.of(patch));
        latest = () -> patch.match(from);
      }
      match.get().update(hypotheses);
    }
  }
}
