/** A third-party detector. */
@NullMarked
package com.example.netlips;

import org.jspecify.annotations.NullMarked;
