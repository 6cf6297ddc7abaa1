package org.shadownav.localization.estimator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.Integrity;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.Localizer;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Prior;
import org.shadownav.api.ReliefMatch;

/**
 * Estimates the position on one drive from odometry and the evidence of some aids. The full set of
 * hypotheses lags behind the rover, and takes in each piece of evidence once, when it is complete.
 * A summary of them is carried on to the rover through the rest, and gives the estimate.
 *
 * <p>It works relative to the prior's position, so the map's origin has no effect on it.
 */
public final class Estimator implements Localizer {
  /** Its own fitted constants. */
  public static final List<Parameter> PARAMETERS = ProcessModel.PARAMETERS;

  private static final Comparator<Aid.Evidence> IN_ORDER =
      Comparator.comparingDouble(Aid.Evidence::driven);

  /** The aids are asked for new evidence after so many metres, or so many frames. */
  private static final double UPDATE_METRES = 4;

  private static final int UPDATE_FRAMES = 10;

  /** Metres: the furthest that an estimate is carried on without an update. */
  private static final double LONGEST_STEP = 30;

  /** Evidence from within so many metres of driving shares one step of the hypotheses. */
  private static final double SHORTEST_STEP = 5;

  /**
   * Metres between the times at which it doubts its place and its noise model. With no evidence,
   * the full set moves on only then.
   */
  private static final double DOUBT_METRES = 50;

  /** The most hypotheses in the summary. */
  private static final int MOST_SHOWN = 8;

  private final MapPoint origin;
  private final List<Aid> aids;
  private final ProcessModel process;
  private final OptimalResampling resampling;
  private final ReckonedPath path;

  /** Complete evidence that waits for earlier evidence which is still provisional. */
  private final List<Aid.Evidence> waiting = new ArrayList<>();

  private final Hypotheses settled;
  private Optional<Hypotheses> summary = Optional.empty();
  private MixtureSummary shown;
  private Estimate latest;

  private double updatedAt;
  private double doubtedAt;
  private int framesSinceUpdate = UPDATE_FRAMES;
  private boolean hasNews;

  /** With other values for some {@link Parameter}s, if it is on trial. */
  public Estimator(
      Prior prior,
      List<Aid> aids,
      MapFrames frames,
      OptimalResampling resampling,
      Map<String, Double> trial) {
    origin = prior.position();
    this.aids = aids;
    this.resampling = resampling;
    process = new ProcessModel(prior.odometryDrift(), frames, trial);
    path = new ReckonedPath(process.turnError);
    settled = new Hypotheses(process, path, prior.sigma());
    shown = new MixtureSummary(settled, process, Vector2.ZERO);
    latest = shown.estimate(path.end(), origin);
  }

  @Override
  public Estimate update(Frame frame) {
    add(frame);
    return estimate();
  }

  @Override
  public Estimate update(Frame frame, LocalRelief relief) {
    add(frame);
    for (Aid aid : aids) {
      hasNews |= aid.add(relief);
    }
    return estimate();
  }

  @Override
  public Optional<ReliefMatch> reliefMatch() {
    return aids.stream().flatMap(aid -> aid.reliefMatch().stream()).findFirst();
  }

  @Override
  public Optional<Integrity> integrity(double limit) {
    boolean stuck = false;
    for (Aid aid : aids) {
      stuck |= aid.isStuck();
    }
    return Optional.of(shown.integrity(latest, path.end(), limit, stuck));
  }

  private void add(Frame measured) {
    Frame frame = measured;
    for (Aid aid : aids) {
      frame = aid.checked(frame);
    }
    path.add(frame);
    for (Aid aid : aids) {
      hasNews |= aid.add(frame, path.end());
    }
  }

  private Estimate estimate() {
    framesSinceUpdate++;
    double metres = path.end().driven() - updatedAt;
    if (metres >= LONGEST_STEP
        || hasNews && (metres > UPDATE_METRES || framesSinceUpdate >= UPDATE_FRAMES)) {
      takeEvidence();
    }
    latest = shown.estimate(path.end(), origin);
    return latest;
  }

  private void takeEvidence() {
    PathPoint rover = path.end();
    updatedAt = rover.driven();
    framesSinceUpdate = 0;
    hasNews = false;
    Vector2 drift = shown.drift(new OdometryInterval(path.at(updatedAt - SHORTEST_STEP), rover));
    List<Aid.Evidence> pending = new ArrayList<>();
    for (Aid aid : aids) {
      Aid.Findings findings = aid.find(rover, drift);
      waiting.addAll(findings.complete());
      pending.addAll(findings.provisional());
    }
    double until = updatedAt;
    for (Aid.Evidence evidence : pending) {
      until = Math.min(until, evidence.driven());
    }
    settle(until);
    if (summary.isEmpty()) {
      summary = Optional.of(settled.copy());
      summary.get().summarise(MOST_SHOWN);
    }
    Hypotheses ahead = summary.get().copy();
    pending.addAll(waiting);
    pending.sort(IN_ORDER);
    for (Aid.Evidence evidence : pending) {
      advance(ahead, evidence.driven());
      evidence.update(ahead);
      ahead.summarise(MOST_SHOWN);
    }
    advance(ahead, updatedAt);
    shown = new MixtureSummary(ahead, process, shown.correction(rover));
  }

  /** Gives the full set of hypotheses the complete evidence up to a distance. */
  private void settle(double until) {
    waiting.sort(IN_ORDER);
    while (!waiting.isEmpty() && waiting.get(0).driven() <= until) {
      Aid.Evidence evidence = waiting.remove(0);
      advanceSettled(evidence.driven());
      evidence.update(settled);
      settled.reduce(resampling);
    }
    if (until - settled.at().driven() >= DOUBT_METRES) {
      advanceSettled(until);
      settled.reduce(resampling);
    }
  }

  private void advanceSettled(double driven) {
    summary = Optional.empty();
    if (driven - doubtedAt >= DOUBT_METRES) {
      settled.doubt(driven - doubtedAt);
      doubtedAt = driven;
    }
    advance(settled, driven);
  }

  private void advance(Hypotheses hypotheses, double driven) {
    if (driven - hypotheses.at().driven() >= SHORTEST_STEP) {
      hypotheses.advance(path.at(driven));
    }
  }

  @Override
  public List<MapPoint> particles(int most) {
    return most == 0 ? List.of() : shown.sample(latest.mean(), most);
  }
}
