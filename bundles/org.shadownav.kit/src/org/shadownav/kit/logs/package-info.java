/** Synthetic drive logs on which filters are measured. */
@NullMarked
package org.shadownav.kit.logs;

import org.jspecify.annotations.NullMarked;
