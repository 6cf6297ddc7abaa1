/** The views and commands for those who write plug-ins. */
@NullMarked
package org.shadownav.ui.develop;

import org.jspecify.annotations.NullMarked;
