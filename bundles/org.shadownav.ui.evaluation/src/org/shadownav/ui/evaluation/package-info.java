/** The views and commands for evaluating routes and comparing them. */
@NullMarked
package org.shadownav.ui.evaluation;

import org.jspecify.annotations.NullMarked;
