/** What is shown of an evaluation, and the file that keeps it beside its mission. */
@NullMarked
package org.shadownav.application.results;

import org.jspecify.annotations.NullMarked;
