/** The default filter, which keeps several hypotheses about which rim is which crater. */
@NullMarked
package org.shadownav.localization.robust;

import org.jspecify.annotations.NullMarked;
