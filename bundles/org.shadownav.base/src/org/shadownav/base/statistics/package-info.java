/** Summaries of samples, least squares, and named random streams. */
@NullMarked
package org.shadownav.base.statistics;

import org.jspecify.annotations.NullMarked;
