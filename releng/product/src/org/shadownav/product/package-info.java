/** What the build runs to complete the product. */
@NullMarked
package org.shadownav.product;

import org.jspecify.annotations.NullMarked;
