/** Installs and updates plug-ins from p2 sites. */
@NullMarked
package org.shadownav.plugins.p2;

import org.jspecify.annotations.NullMarked;
