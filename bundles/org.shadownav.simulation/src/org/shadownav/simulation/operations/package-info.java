/** A drive so far against its plan, and what to do next. */
@NullMarked
package org.shadownav.simulation.operations;

import org.jspecify.annotations.NullMarked;
