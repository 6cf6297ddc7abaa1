/** The settings that a mission holds, with their defaults and ranges. */
@NullMarked
package org.shadownav.mission.settings;

import org.jspecify.annotations.NullMarked;
