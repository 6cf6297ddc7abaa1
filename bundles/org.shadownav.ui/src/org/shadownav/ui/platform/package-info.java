/**
 * What joins the planner to Eclipse's platform: commands, perspectives, contributed views, jobs and
 * the log.
 */
@NullMarked
package org.shadownav.ui.platform;

import org.jspecify.annotations.NullMarked;
