/** Routes, their schedules, and the ground along them. */
@NullMarked
package org.shadownav.mission.route;

import org.jspecify.annotations.NullMarked;
