/** One class for each command. */
@NullMarked
package org.shadownav.cli.commands;

import org.jspecify.annotations.NullMarked;
