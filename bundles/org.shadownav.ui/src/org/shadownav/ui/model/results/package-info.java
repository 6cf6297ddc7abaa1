/** What is known of the routes: their evaluations, comparisons and playback. */
@NullMarked
package org.shadownav.ui.model.results;

import org.jspecify.annotations.NullMarked;
