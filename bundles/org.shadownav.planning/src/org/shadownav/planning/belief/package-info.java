/**
 * The search over the expected error of position: a roadmap, and what the rover should see along
 * it.
 */
@NullMarked
package org.shadownav.planning.belief;

import org.jspecify.annotations.NullMarked;
