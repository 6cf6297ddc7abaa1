package org.shadownav.simulation.evaluation;

import org.shadownav.api.MapPoint;

/**
 * Where a run was first lost, or met a hazard, and why.
 *
 * @param along metres of the route that the rover believed it had done
 * @param place where it then was, on the map
 * @param blind metres driven since it last saw a mapped crater
 */
public record Loss(int run, double along, MapPoint place, WeakStretch.Cause cause, double blind) {}
