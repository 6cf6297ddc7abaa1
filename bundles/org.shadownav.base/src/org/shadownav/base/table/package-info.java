/** Text tables, read however they were saved and written as CSV. */
@NullMarked
package org.shadownav.base.table;

import org.jspecify.annotations.NullMarked;
