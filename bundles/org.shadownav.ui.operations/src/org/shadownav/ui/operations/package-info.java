/** The views and commands for following a drive. */
@NullMarked
package org.shadownav.ui.operations;

import org.jspecify.annotations.NullMarked;
