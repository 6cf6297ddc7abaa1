/** The views of the window. Each shows some of the model, and keeps no state that matters. */
@NullMarked
package org.shadownav.ui.views;

import org.jspecify.annotations.NullMarked;
