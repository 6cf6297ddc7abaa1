/** The brightness and the light of a picture, worked out place by place. */
@NullMarked
package org.shadownav.imagery.shading;

import org.jspecify.annotations.NullMarked;
