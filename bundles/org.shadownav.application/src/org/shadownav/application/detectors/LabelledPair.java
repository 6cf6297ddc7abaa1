package org.shadownav.application.detectors;

import java.util.List;
import org.shadownav.api.StereoPair;
import org.shadownav.camera.GroundPlane;

/**
 * A rectified pair, and the craters that it truly shows.
 *
 * @param ground the left camera's place over the plane on which the craters are given
 */
record LabelledPair(String name, StereoPair pair, GroundPlane ground, List<CraterLabel> craters) {}
