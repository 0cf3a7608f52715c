/** Meshing and solving in the background, and what they last gave. */
package org.isopar.app.solve;
