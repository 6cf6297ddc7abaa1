/** What every part of the model runs on: events, background work and the status line. */
@NullMarked
package org.shadownav.ui.model.runtime;

import org.jspecify.annotations.NullMarked;
