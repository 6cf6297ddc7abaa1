/** JSON, read with the line of every value and written in a fixed order. */
@NullMarked
package org.shadownav.base.json;

import org.jspecify.annotations.NullMarked;
