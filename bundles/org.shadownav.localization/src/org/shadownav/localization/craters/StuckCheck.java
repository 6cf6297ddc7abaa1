package org.shadownav.localization.craters;

import java.util.Optional;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;

/**
 * Finds that the rover is stuck: its odometry moves on, and the edges that it sees do not. Until
 * they do, the odometry is set aside, and any creep is measured by the edges.
 */
final class StuckCheck {
  /** Metres of odometry between the pictures that are compared, at least. */
  private static final double SHORTEST = 0.8;

  /**
   * One displacement wins over another if it explains so many times the edges, and so many more,
   * and this share of them.
   */
  private static final double LEAD_FACTOR = 1.25;

  private static final double LEAD = 1.5;
  private static final double EXPLAINED = 0.3;

  /** So many views that stand still make a rover stuck, and so many of something else free it. */
  private static final int CONFIRMING = 3;

  private static final int FREEING = 5;

  /** After so many pictures that show too little, the view before them is not compared with. */
  private static final int FORGETTING = 10;

  /** Metres: the least creep that the edges can tell. */
  private static final double CREPT = 0.5;

  /** Assumed: the error that odometry which is set aside leaves, as a share of it. */
  private static final double STUCK_ERROR = 0.1;

  private static final MapPoint NONE = new MapPoint(0, 0);

  private Optional<EdgeView> earlier = Optional.empty();

  /** Since that view: the odometry along the map's axes, and its length. */
  private MapPoint moved = NONE;

  private double claimed;

  /**
   * Since the view began to stand still: the comparisons, and the odometry as a vector and a
   * length.
   */
  private int stillViews;

  private MapPoint passedOn = NONE;
  private double spun;

  /** Views that showed neither motion nor rest, since the last that did. */
  private int otherViews;

  /** Pictures that showed too little, since the last view. */
  private int blankViews;

  /** While stuck: the odometry since the view was last known to stand still. */
  private MapPoint withheld = NONE;

  boolean isStuck() {
    return stillViews >= CONFIRMING;
  }

  /** Gives the frame to go by. */
  Frame checked(Frame frame) {
    moved = frame.odometry().from(moved, frame.heading());
    claimed += frame.odometry().length();
    if (isStuck()) {
      return whileStuck(frame);
    }
    if (frame.edges().size() <= LEAD) {
      if (frame.pictured() && ++blankViews >= FORGETTING) {
        earlier = Optional.empty();
        stillViews = 0;
      }
      return frame;
    }
    if (claimed < SHORTEST && earlier.isPresent()) {
      return frame;
    }
    EdgeView view = new EdgeView(frame);
    double doubt = earlier.isPresent() ? compare(view, earlier.get()) : 0;
    restart(view);
    if (isStuck()) {
      withheld = NONE;
      return with(
          frame,
          frame.odometry().from(new MapPoint(-passedOn.x(), -passedOn.y()), frame.heading()),
          CREPT);
    }
    return doubt == 0 ? frame : with(frame, frame.odometry().from(NONE, frame.heading()), doubt);
  }

  /**
   * Counts a view that stands still, and gives the metres by which that puts the odometry in doubt.
   */
  private double compare(EdgeView view, EdgeView last) {
    double stated = view.at(last, moved.x(), moved.y()).score();
    double edges = Math.min(view.size(), last.size());
    double still = stated * LEAD_FACTOR + LEAD > view.size() ? 0 : view.at(last, 0, 0).score();
    if (still >= LEAD_FACTOR * stated + LEAD && still > EXPLAINED * edges) {
      passedOn = (stillViews == 0 ? NONE : passedOn).plus(moved.x(), moved.y());
      spun = 0;
      otherViews = 0;
      return ++stillViews == CONFIRMING - 1 ? claimed : 0;
    }
    if (stated > EXPLAINED * edges && stated > still || ++otherViews >= FREEING) {
      stillViews = 0;
    }
    passedOn = passedOn.plus(moved.x(), moved.y());
    return 0;
  }

  private void restart(EdgeView view) {
    earlier = Optional.of(view);
    blankViews = 0;
    moved = NONE;
    claimed = 0;
  }

  private Frame whileStuck(Frame frame) {
    double before = spun;
    spun += frame.odometry().length();
    double error = STUCK_ERROR * Math.sqrt(spun * spun - before * before);
    withheld = frame.odometry().from(withheld, frame.heading());
    if (!frame.pictured() && frame.edges().isEmpty()) {
      return with(frame, NONE, error);
    }
    EdgeView view = new EdgeView(frame);
    EdgeView last = earlier.orElseThrow();
    EdgeView.Fit rest = view.near(last, 0, 0);
    EdgeView.Fit driven = view.near(last, withheld.x(), withheld.y());
    double enough = Math.max(LEAD, EXPLAINED * Math.min(view.size(), last.size()));
    if (driven.score() > Math.max(enough, LEAD_FACTOR * rest.score())) {
      return freed(frame, view, new MapPoint(driven.x(), driven.y()), Math.hypot(error, CREPT));
    }
    if (rest.score() < enough) {
      return ++otherViews < FREEING
          ? with(frame, NONE, error)
          : freed(frame, view, withheld, Math.hypot(error, withheld.distanceTo(NONE) / 2));
    }
    withheld = NONE;
    otherViews = 0;
    double crept = Math.hypot(rest.x(), rest.y());
    if (crept < CREPT) {
      return with(frame, NONE, error);
    }
    if (crept > claimed / 2) {
      return freed(frame, view, new MapPoint(rest.x(), rest.y()), Math.hypot(error, CREPT));
    }
    restart(view);
    return with(frame, new MapPoint(rest.x(), rest.y()), Math.hypot(error, CREPT / 2));
  }

  private Frame freed(Frame frame, EdgeView view, MapPoint step, double error) {
    stillViews = 0;
    restart(view);
    return with(frame, step, error);
  }

  /** With another step, along the map's axes, and a further error. */
  private static Frame with(Frame frame, MapPoint step, double error) {
    return new Frame(
        Offset.of(step.x(), step.y(), frame.heading()),
        frame.heading(),
        frame.edges(),
        frame.confidences(),
        frame.pictured(),
        frame.tilt(),
        Math.hypot(frame.odometryError(), error));
  }
}
