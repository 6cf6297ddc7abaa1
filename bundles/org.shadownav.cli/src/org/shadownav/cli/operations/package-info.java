/** The commands that work on recorded drives. */
@NullMarked
package org.shadownav.cli.operations;

import org.jspecify.annotations.NullMarked;
