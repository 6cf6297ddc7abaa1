/** Training scenes, scores and wrapped networks, for those who make detectors. */
@NullMarked
package org.shadownav.application.detectors;

import org.jspecify.annotations.NullMarked;
