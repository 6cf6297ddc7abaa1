/** Numbers, angles and times as text, the same in every locale. */
@NullMarked
package org.shadownav.base.text;

import org.jspecify.annotations.NullMarked;
