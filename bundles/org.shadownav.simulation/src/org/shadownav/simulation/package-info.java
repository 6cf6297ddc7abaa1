/** Closed-loop drives through a simulated world, and what many of them say about a route. */
@NullMarked
package org.shadownav.simulation;

import org.jspecify.annotations.NullMarked;
