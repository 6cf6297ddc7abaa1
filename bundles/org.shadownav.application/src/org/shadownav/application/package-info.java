/** One class for each thing that a user does. The window and the command line only call these. */
@NullMarked
package org.shadownav.application;

import org.jspecify.annotations.NullMarked;
