/** Finds the installed plug-ins, and shields the rest of the product from their mistakes. */
@NullMarked
package org.shadownav.plugins;

import org.jspecify.annotations.NullMarked;
