/** Pictures of results: PNG, and animated GIF. */
package org.isopar.io.image;
