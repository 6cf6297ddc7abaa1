/** The layers that come with the planner. */
@NullMarked
package org.shadownav.layer.standard;

import org.jspecify.annotations.NullMarked;
