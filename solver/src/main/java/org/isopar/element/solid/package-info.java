/** Bricks, wedges and tetrahedra. */
package org.isopar.element.solid;
