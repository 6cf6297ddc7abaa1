/** Replays of drive logs. */
@NullMarked
package org.shadownav.application.replay;

import org.jspecify.annotations.NullMarked;
