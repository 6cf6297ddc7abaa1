/** For those who write plug-ins: templates, and the conformance suite. */
@NullMarked
package org.shadownav.kit;

import org.jspecify.annotations.NullMarked;
