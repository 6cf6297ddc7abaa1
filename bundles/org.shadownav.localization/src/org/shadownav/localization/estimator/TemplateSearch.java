package org.shadownav.localization.estimator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.RasterTiles;

/**
 * Slides the templates of one aid over their map, wherever the hypotheses may be, and learns which
 * model of the map holds. The first model is that the map says nothing.
 */
public final class TemplateSearch {
  /**
   * Hypotheses are covered from the first weight; wide ones from the second, while the map fits.
   */
  private static final double LEAST_WEIGHT = 1e-4;

  private static final double HEAVY = 0.01;

  /** The chances of the first model from which the map is in doubt, and is useless. */
  private static final double IN_DOUBT = 0.3;

  private static final double USELESS = 0.9;

  /**
   * A limit on its work: the places that each template earns, or a fifth while the map is useless.
   */
  private static final int EARNED = 600;

  /** So many searches of all the places where the drive may have begun are free. */
  private static final int FREE_SEARCHES = 12;

  private final MapPoint origin;
  private final ModelChances chances;
  private final int mostSaved;
  private int saved;
  private boolean begun;

  /**
   * For a plane of dead reckoning that has its origin at a place on the map.
   *
   * @param mostSaved the most places that it can save up for one search
   */
  public TemplateSearch(MapPoint origin, ModelChances chances, int mostSaved) {
    this.origin = origin;
    this.chances = chances;
    this.mostSaved = mostSaved;
    saved = mostSaved;
  }

  /** The evidence of a template. */
  public Aid.Evidence of(Template template) {
    saved = Math.max(saved, Math.min(mostSaved, saved + earned()));
    return new Search(template);
  }

  private int earned() {
    return chances.of(0) > USELESS ? EARNED / 5 : EARNED;
  }

  /** It keeps its scores, since it is asked again while earlier evidence is provisional. */
  private final class Search implements Aid.Evidence {
    private final Template template;
    private final Map<Template.Places, Template.Scores> scores = new LinkedHashMap<>();

    Search(Template template) {
      this.template = template;
    }

    @Override
    public double driven() {
      return template.driven();
    }

    @Override
    public void update(Hypotheses hypotheses) {
      if (scores.isEmpty() || hypotheses.isSettled()) {
        for (Template.Places wanted : wanted(hypotheses)) {
          if (scores.keySet().stream().noneMatch(tried -> tried.holds(wanted))) {
            scores.put(wanted, template.score(wanted));
            saved -= Math.min(saved, wanted.count());
          }
        }
      }
      List<Likelihood> likelihoods = new ArrayList<>();
      scores.forEach(
          (places, own) -> likelihoods.add(new Likelihood(corrections(places), own, chances)));
      hypotheses.weigh(template, likelihoods);
      if (hypotheses.isSettled()) {
        double[] ofModels = new double[chances.size()];
        likelihoods.forEach(likelihood -> likelihood.addToModels(ofModels));
        chances.learn(ofModels);
      }
    }

    private Grid corrections(Template.Places places) {
      RasterTiles lattice = template.lattice();
      double step = places.stride() * lattice.cell();
      MapPoint first = lattice.grid(places.column(), places.row(), 1, 1).centreOf(0, 0);
      return new Grid(
          new MapPoint(
              first.x() - origin.x() - template.centre().x() - step / 2,
              first.y() - origin.y() - template.centre().y() + step / 2),
          step,
          step,
          places.columns(),
          places.rows());
    }

    /** Those that it can afford, from the heaviest hypothesis on. */
    private List<Template.Places> wanted(Hypotheses hypotheses) {
      double cell = template.lattice().cell();
      List<Hypotheses.Span> spans = hypotheses.spans(template, LEAST_WEIGHT);
      SearchWindows windows = new SearchWindows(cell, Math.min(mostSaved, saved));
      Bounds best = spans.get(0).corrections();
      saved += begun ? 0 : (int) (FREE_SEARCHES * Math.min(mostSaved, windows.cost(best)));
      begun = true;
      if (!windows.cover(best)) {
        // It spends little, so as to save up for a search that is wide enough.
        int spent = saved >= mostSaved ? mostSaved : earned() / 2;
        windows.add(best.within(Bounds.at(best.centre()).grow(Math.sqrt(spent) * cell)));
      }
      for (Hypotheses.Span span : spans.subList(1, spans.size())) {
        if (windows.isDense(span.corrections())
            || span.weight() >= HEAVY
            || chances.of(0) > IN_DOUBT) {
          windows.cover(span.corrections());
        }
      }
      return windows.places(
          template.lattice(), origin.plus(template.centre().x(), template.centre().y()));
    }
  }
}
