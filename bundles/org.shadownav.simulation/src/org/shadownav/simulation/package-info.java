/** A mission made ready to drive: its site opened, and its plug-ins found. */
@NullMarked
package org.shadownav.simulation;

import org.jspecify.annotations.NullMarked;
