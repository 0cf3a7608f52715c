/** Plane and axisymmetric elements. */
package org.isopar.element.continuum;
