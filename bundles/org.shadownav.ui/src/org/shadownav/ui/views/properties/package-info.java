/** The forms of the Properties view. */
@NullMarked
package org.shadownav.ui.views.properties;

import org.jspecify.annotations.NullMarked;
