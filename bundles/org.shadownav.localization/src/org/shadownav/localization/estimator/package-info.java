/**
 * A Gaussian sum filter for the errors of dead reckoning. It knows nothing of what its aids see.
 */
@NullMarked
package org.shadownav.localization.estimator;

import org.jspecify.annotations.NullMarked;
