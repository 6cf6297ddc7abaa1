/** The planner's window: its start and end, its layout, and what its menus do. */
@NullMarked
package org.shadownav.ui;

import org.jspecify.annotations.NullMarked;
