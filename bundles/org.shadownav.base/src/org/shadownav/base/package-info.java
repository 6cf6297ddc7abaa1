/** Reading and writing files safely, and telling the user what is wrong with them. */
@NullMarked
package org.shadownav.base;

import org.jspecify.annotations.NullMarked;
