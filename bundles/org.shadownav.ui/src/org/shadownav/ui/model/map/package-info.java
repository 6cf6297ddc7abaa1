/** What the map shows, and from where. */
@NullMarked
package org.shadownav.ui.model.map;

import org.jspecify.annotations.NullMarked;
