package org.shadownav.localization.tilt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.estimator.Aid;
import org.shadownav.localization.estimator.ModelChances;
import org.shadownav.localization.estimator.PathPoint;
import org.shadownav.localization.estimator.TemplateSearch;
import org.shadownav.localization.estimator.Vector2;

/**
 * Holds the rover's pitch against a DEM. Roll is left out, since its errors do not cancel. The
 * slopes under the rover are averaged over about a cell of the DEM, and each few of those make a
 * {@link SlopeProfile}.
 */
public final class TiltAid implements Aid {
  /** Fitted: the samples of a profile, and the earlier ones on which it is conditioned. */
  private static final int FRESH = 4;

  private static final int EARLIER = 22;

  /** A sample's length, as a share of the DEM's spacing. */
  private static final double SAMPLE_LENGTH = 0.8;

  /** Assumed: the chance at each profile that the DEM's quality changes. */
  private static final double MODEL_CHANGE = 0.03;

  /** Places. */
  private static final int WIDEST_SEARCH = 4000;

  private final DemSlopes map;
  private final TemplateSearch search;

  private final double sampleLength;
  private final List<SlopeProfile.Sample> samples = new ArrayList<>();
  private final List<Evidence> found = new ArrayList<>();
  private int fresh;
  private double sampledTo;

  /** Over the present sample: the metres, and the sums of its terms times the metres. */
  private double metres;

  private final double[] sums = new double[6];

  /** For a drive that starts at a place on the map. */
  public TiltAid(MapPoint origin, DemSlopes map) {
    this.map = map;
    search =
        new TemplateSearch(
            origin, new ModelChances(SlopeProfile.odds(), MODEL_CHANGE), WIDEST_SEARCH);

    sampleLength = SAMPLE_LENGTH * map.spacing();
  }

  @Override
  public boolean add(Frame frame, PathPoint rover) {
    double step = frame.odometry().length();
    if (frame.tilt().isEmpty() || step == 0) {
      return false;
    }
    double slope = frame.tilt().get().slope().forward();
    double heading = Math.toRadians(frame.heading());
    double[] terms = {
      rover.driven(), rover.x(), rover.y(), Math.sin(heading), Math.cos(heading), slope
    };
    metres += step;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += step * terms[i];
    }
    if (rover.driven() - sampledTo < sampleLength) {
      return false;
    }
    sampledTo = rover.driven();
    Arrays.setAll(terms, i -> sums[i] / metres);
    samples.add(
        new SlopeProfile.Sample(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]));
    Arrays.fill(sums, 0);
    metres = 0;
    if (++fresh < FRESH) {
      return false;
    }
    found.add(search.of(new SlopeProfile(List.copyOf(samples), FRESH, map)));
    samples.subList(0, Math.max(0, samples.size() - EARLIER)).clear();
    fresh = 0;
    return true;
  }

  @Override
  public Findings find(PathPoint rover, Vector2 drift) {
    Findings findings = new Findings(List.copyOf(found), List.of());
    found.clear();
    return findings;
  }
}
