/** The view of the model: shaded surfaces in 3D, with lines, symbols and labels drawn over them. */
package org.isopar.app.viewport;
