/** The element of heat conduction, and of the problems that share its equation. */
@NullMarked
package org.isopar.element.field;

import org.jspecify.annotations.NullMarked;
