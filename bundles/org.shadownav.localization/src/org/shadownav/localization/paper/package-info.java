/** The particle filter of Cauligi et al., as published. */
@NullMarked
package org.shadownav.localization.paper;

import org.jspecify.annotations.NullMarked;
