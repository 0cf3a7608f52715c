/** Pictures of models, results and charts, for any surface: the window's canvas, or an image with no display. */
package org.isopar.picture;
