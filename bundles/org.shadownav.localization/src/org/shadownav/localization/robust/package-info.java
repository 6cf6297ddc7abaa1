/** The default filter: the estimator with its aids. */
@NullMarked
package org.shadownav.localization.robust;

import org.jspecify.annotations.NullMarked;
