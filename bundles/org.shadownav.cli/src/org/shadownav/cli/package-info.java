/** The command line. */
@NullMarked
package org.shadownav.cli;

import org.jspecify.annotations.NullMarked;
