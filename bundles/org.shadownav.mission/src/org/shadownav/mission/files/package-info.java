/** Routes and keep-out zones in the formats of other programs. */
@NullMarked
package org.shadownav.mission.files;

import org.jspecify.annotations.NullMarked;
