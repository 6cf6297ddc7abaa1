/** Starts the command line, and hands it to the command that it names. */
@NullMarked
package org.shadownav.cli.launch;

import org.jspecify.annotations.NullMarked;
